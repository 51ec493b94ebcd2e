import { defaultMeasurer, withLineBreaks } from '../measure/default-measurer';
import type { TextMeasurer } from '../measure/types';

export function withDefaultMeasurer(given: TextMeasurer | undefined): TextMeasurer {
  return given ? withLineBreaks(given) : defaultMeasurer();
}
