import { boxAround, directionField, layoutText, lineLimits, withFont } from '../text-block';
import type { TextBlock, TextMeasurer } from '../types';
import type { RunOptions } from './read-runs';
import { StyledText } from './styled-text';

/** In pixels. Rounding would distort lower lines, as in a scene whose unit is no pixel. */
const LEAST_ROUNDED = 8;

/** As `layoutText`, for a text that may have runs. Each line is as tall as its own runs need. */
export function layoutRuns(text: string, options: RunOptions, measurer: TextMeasurer): TextBlock {
  const { runs, style = {} } = options;
  if (!runs) return layoutText(text, options, measurer);
  const styled = new StyledText(text, runs, style, measurer);
  const { maxHeight = Infinity, ...limits } = lineLimits(options);

  let wrapped = styled.wrap(limits);
  // Chromium sets lines a whole number of pixels apart. Text in one font keeps the pitch that it has without runs.
  const isRounded = wrapped.lines.length > 1 && styled.hasSeveralFonts && !options.lineHeight;
  const baselines: number[] = [];
  let height = 0;
  for (let i = 0; i < wrapped.lines.length; i++) {
    const { above, below } = styled.reachOf(options, wrapped.lines[i]);
    const own = isRounded && above + below >= LEAST_ROUNDED ? Math.round(above + below) : above + below;
    if (height + own <= maxHeight + 1e-6) {
      baselines.push(height + above);
      height += own;
    } else {
      wrapped = styled.wrap({ ...limits, maxLines: i });
    }
  }

  const { lines } = wrapped;
  const { direction } = directionField(text, options);
  const block = boxAround(text, { ...wrapped, height }, options, {
    inkOf: (i) => styled.inkOf(lines[i], direction),
    baselineOf: (i, top) => top + baselines[i],
  });
  return withFont({ ...block, lines: block.lines.map((line, i) => styled.withRuns(line, lines[i])) }, style, measurer);
}
