import type { Size } from '../geometry/types';
import { layoutText } from '../measure/text-block';
import { DEFAULT_STYLE, expandSides } from '../measure/text-options';
import type { PlacedLine, TextMeasurer, TextOptions, TextStyle } from '../measure/types';

/** Lines to draw about the centre of a box, and their font. */
export type SetText = { lines: PlacedLine[]; style?: TextStyle };

/** Hosts round their sizes, and some leave out the leading, so text may be this much larger than its box, in pixels. */
const SLACK = 1;

/** Text shrinks no further than this. Past it, overflowing text is of more use than illegible text. */
const LEAST_SCALE = 0.5;

/** Sets text in a box that was sized without it: as it is if that fits, else wrapped, smaller, or both. */
export function setTextIn(text: string, options: TextOptions, size: Size, measurer: TextMeasurer): SetText {
  const { fontSize = DEFAULT_STYLE.fontSize } = options.style ?? {};
  const filling = { ...options, minWidth: size.width, minHeight: size.height };
  const attempt = (scale: number, limits: TextOptions): SetText & { excess: number } => {
    const style = { ...options.style, fontSize: fontSize * scale };
    const padding = expandSides(options.padding).map((side) => side * scale);
    const { width, height, lines } = layoutText(text, { ...filling, ...limits, style, padding }, measurer);
    return { lines, style, excess: Math.max(width - size.width, height - size.height) };
  };
  const wrapping: TextOptions = {
    maxWidth: Math.min(size.width, options.maxWidth ?? Infinity),
    wrap: options.wrap ?? 'whole-word',
  };
  for (let scale = 1; ; scale = Math.max(LEAST_SCALE, 0.93 * scale)) {
    const asGiven = attempt(scale, {});
    if (asGiven.excess <= SLACK) return asGiven;
    const wrapped = attempt(scale, wrapping);
    if (wrapped.excess <= SLACK) return wrapped;
    if (scale === LEAST_SCALE) return wrapped.excess < asGiven.excess ? wrapped : asGiven;
  }
}
