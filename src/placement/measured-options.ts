import { defaultMeasurer, withLineBreaks } from '../measure/default-measurer';
import { type PlaceOptions, readPlaceOptions } from './options';

/** The options as the main entry reads them: always with a measurer, which breaks lines as Chromium does. */
export function readMeasuredOptions(value: unknown): PlaceOptions {
  const options = readPlaceOptions(value);
  return { ...options, measurer: withLineBreaks(options.measurer ?? defaultMeasurer()) };
}
