import { adaptMeasurer } from '../measure/adapt-measurer';
import { defaultMeasurer } from '../measure/default-measurer';
import { withBend } from './candidates/bending';
import { readPlaceOptions } from './options';
import type { ReadOptions } from './place';
import type { FormMeasurer } from './world/forms';
import { measureForms } from './world/measure-forms';

/** The options as the main entry reads them: always with a measurer, which breaks lines as Chromium does. */
export function readMeasuredOptions(value: unknown): ReadOptions {
  const options = readPlaceOptions(value);
  const measurer = adaptMeasurer(options.measurer ?? defaultMeasurer());
  const measure: FormMeasurer = (label, edge) => {
    const forms = measureForms(label, measurer);
    return edge && label.preferences.bend ? forms.map((form) => withBend(form, label, edge, measurer)) : forms;
  };
  return { ...options, measure };
}
