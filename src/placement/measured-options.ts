import { adaptMeasurer } from '../measure/adapt-measurer';
import { defaultMeasurer } from '../measure/default-measurer';
import { readPlaceOptions } from './options';
import type { ReadOptions } from './place';
import { measureForms } from './world/measure-forms';

/** The options as the main entry reads them: always with a measurer, which breaks lines as Chromium does. */
export function readMeasuredOptions(value: unknown): ReadOptions {
  const options = readPlaceOptions(value);
  const measurer = adaptMeasurer(options.measurer ?? defaultMeasurer());
  return { ...options, measure: (label) => measureForms(label, measurer) };
}
