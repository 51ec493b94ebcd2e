import { defaultMeasurer, withLineBreaks } from '../measure/default-measurer';
import { fullReaders } from '../scene/read-scene';
import type { Edition } from './solve-scene';

export const FULL: Edition = {
  readers: fullReaders,
  measurer: (given) => (given ? withLineBreaks(given) : defaultMeasurer()),
};
