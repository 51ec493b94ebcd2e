import { numericWeight } from '../font-family';
import { type OpenFont, RunMeasurer } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { TextStyle } from '../types';
import { UNITS_PER_EM } from './encoding';
import { getFace } from './faces';
import { resolveFamily } from './families';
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
    const { fontFamily, fontSize, fontWeight, fontStyle } = { ...DEFAULT_STYLE, ...style };
    const { family, isExact } = resolveFamily(fontFamily);
    const face = getFace(family, numericWeight(fontWeight) > 500, fontStyle === 'italic');
    const scale = fontSize / UNITS_PER_EM;
    const [ascent, descent, lineGap] = VERTICAL_METRICS[family].map((units) => units * scale);
    return {
      ascent,
      descent,
      lineGap,
      measureRun(line) {
        const run = measureTableRun(face, line, scale);
        run.estimated ||= !isExact;
        return run;
      },
    };
  }
}
