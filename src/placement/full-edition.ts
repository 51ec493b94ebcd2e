import { defaultMeasurer, withLineBreaks } from '../measure/default-measurer';
import { fullReaders } from '../scene/read-scene';
import { formsOf } from './forms';
import type { Edition } from './solve-scene';

export const FULL: Edition = {
  readers: fullReaders,
  measure: (given) => {
    const measurer = given ? withLineBreaks(given) : defaultMeasurer();
    return (label) => formsOf(label, measurer);
  },
};
