import type { Size } from '../geometry/types';
import { layoutRuns } from '../measure/runs/layout-runs';
import type { RunOptions } from '../measure/runs/read-runs';
import { expandSides } from '../measure/text-options';
import type { Font, MeasuredFont, PlacedLine, TextMeasurer, TextOptions, TextStyle } from '../measure/types';
import { fontSizeOf } from '../measure/wrap';

/** Lines to draw about the centre of a box, their style, and the font that the measurer chose for it. */
export type SetText = { lines: PlacedLine[]; style?: TextStyle; font?: MeasuredFont };

/** Hosts round their sizes, and some leave out the leading, so text may be this much larger than its box, in pixels. */
const SLACK = 1;

/** Text shrinks no further than this. Past it, overflowing text is of more use than illegible text. */
const LEAST_SCALE = 0.5;

/** Each attempt is this much of the size of the one before. */
const SHRINK_STEP = 0.93;

/** Sets text in a box that was sized without it: as it is if that fits, else wrapped, smaller, or both. */
export function setTextIn(text: string, options: RunOptions, size: Size, measurer: TextMeasurer): SetText {
  const fontSize = fontSizeOf(options.style ?? {}, measurer);
  const filling = { ...options, minWidth: size.width, minHeight: size.height };
  const attempt = (scale: number, limits: TextOptions): SetText & { excess: number } => {
    const style = scaled({ ...options.style, fontSize }, scale);
    const runs = options.runs?.map((run) => scaled(run, scale));
    const padding = expandSides(options.padding).map((side) => side * scale);
    const { width, height, lines, font } = layoutRuns(text, { ...filling, ...limits, style, runs, padding }, measurer);
    return { lines, style, font, excess: Math.max(width - size.width, height - size.height) };
  };
  const wrapping: TextOptions = {
    maxWidth: Math.min(size.width, options.maxWidth ?? Infinity),
    wrap: options.wrap ?? 'whole-word',
  };
  for (let scale = 1; ; scale = Math.max(LEAST_SCALE, SHRINK_STEP * scale)) {
    const asGiven = attempt(scale, {});
    if (asGiven.excess <= SLACK) return asGiven;
    const wrapped = attempt(scale, wrapping);
    if (wrapped.excess <= SLACK) return wrapped;
    if (scale === LEAST_SCALE) return wrapped.excess < asGiven.excess ? wrapped : asGiven;
  }
}

function scaled<T extends Font>(font: T, scale: number): T {
  const { fontSize, letterSpacing } = font;
  return {
    ...font,
    ...(fontSize && { fontSize: scale * fontSize }),
    ...(letterSpacing && { letterSpacing: scale * letterSpacing }),
  };
}
