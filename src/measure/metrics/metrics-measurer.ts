import { isBold, numericWeight } from '../font-family';
import { spacedOut } from '../letter-spacing';
import { type OpenFont, RunMeasurer } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { TextStyle } from '../types';
import { UNITS_PER_EM } from './encoding';
import { getFace } from './faces';
import { resolveFamily, stretchOf } from './families';
import { measureTableRun } from './table-run';
import { VERTICAL_METRICS } from './tables';

/**
 * Measures with built-in tables that have the metrics of Arial, Times New Roman and Courier New.
 * It needs no DOM and no files. For any other font or character it guesses, and says so with `estimated`.
 */
export class MetricsTextMeasurer extends RunMeasurer {
  constructor() {
    // Adding up a line is quicker than looking it up.
    super(0);
  }

  protected openFont(style: TextStyle): OpenFont {
    const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing } = { ...DEFAULT_STYLE, ...style };
    const { family, isExact } = resolveFamily(fontFamily);
    const bold = isBold(numericWeight(fontWeight));
    const face = getFace(family, bold, fontStyle === 'italic');
    const scale = fontSize / UNITS_PER_EM;
    const across = scale * stretchOf(fontFamily, bold);
    const [ascent, descent, lineGap] = VERTICAL_METRICS[family].map((units) => units * scale);
    return {
      ascent,
      descent,
      lineGap,
      measureRun(line) {
        const run = measureTableRun(face, line, across);
        run.estimated ||= !isExact;
        return spacedOut(run, line, letterSpacing);
      },
    };
  }
}
