import type * as HarfBuzz from 'harfbuzzjs';
import { EdgeLabelError, fail } from '../../errors';
import { readArray, readOptions } from '../../fields';
import { extentOfPoints, rectOfExtent } from '../../geometry/extent';
import type { Rect } from '../../geometry/types';
import { type CacheOptions, readCacheSize } from '../cache';
import { numericWeight } from '../font-family';
import { linesOf, type OpenFont, RunMeasurer } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { TextStyle } from '../types';
import { fontChain } from './font-chain';
import { type FontBytes, type FontFile, type LoadedFace, loadFace } from './font-file';
import { Shaper } from './shaper';

const MOST_FONTS = 1000;

/** `import()` works from CommonJS too, where `require` cannot load this package. */
async function importHarfBuzz(): Promise<typeof HarfBuzz> {
  try {
    return await import('harfbuzzjs');
  } catch (cause) {
    const remedy = 'install it with "npm install harfbuzzjs"';
    throw new EdgeLabelError(`edgelabel/font could not load its optional dependency harfbuzzjs; ${remedy}`, { cause });
  }
}

/** Measures with font files, shaped by HarfBuzz as in browsers: kerning, ligatures and complex scripts. */
export class FontTextMeasurer extends RunMeasurer {
  private constructor(
    private readonly hb: typeof HarfBuzz,
    private readonly faces: LoadedFace[],
    cacheSize?: number,
  ) {
    super(cacheSize);
  }

  /** A character is taken from the families that a style names, or else from the first of `fonts` that has it. */
  static async load(fonts: (FontBytes | FontFile)[], options?: CacheOptions): Promise<FontTextMeasurer> {
    if (readArray(fonts, 'fonts', MOST_FONTS).length === 0) fail('fonts', fonts, 'at least one font file');
    const { cacheSize } = readOptions<CacheOptions>(options, 'options', { cacheSize: readCacheSize });
    const hb = await importHarfBuzz();
    return new FontTextMeasurer(
      hb,
      Array.from(fonts, (font, i) => loadFace(hb, font, `fonts[${i}]`)),
      cacheSize,
    );
  }

  /** The bounds of what is painted, from the left end of the first baseline. All zero if nothing is. */
  measureInk(text: string, style: TextStyle = {}): Rect {
    const font = this.fontOf(style);
    const pitch = font.ascent + font.descent + font.lineGap;
    const corners = linesOf(text).flatMap((line, i) => {
      const { ink } = font.measureRun(line);
      return ink
        ? [
            { x: ink.minX, y: ink.minY + i * pitch },
            { x: ink.maxX, y: ink.maxY + i * pitch },
          ]
        : [];
    });
    return corners.length > 0 ? rectOfExtent(extentOfPoints(corners)) : { x: 0, y: 0, width: 0, height: 0 };
  }

  protected openFont(style: TextStyle): OpenFont {
    const { chain, isExact } = fontChain(this.faces, style);
    const shaper = new Shaper(
      this.hb,
      chain,
      style.fontSize ?? DEFAULT_STYLE.fontSize,
      numericWeight(style.fontWeight),
    );
    return {
      ...shaper.verticalMetrics(),
      measureRun(line) {
        const { advance, ink, estimated } = shaper.shape(line);
        const [leftOverhang, rightOverhang] = [Math.max(0, -ink.minX), Math.max(0, ink.maxX - advance)];
        return {
          advance,
          leftOverhang,
          rightOverhang,
          estimated: estimated || !isExact,
          ink: ink.minX < Infinity ? ink : undefined,
        };
      },
    };
  }
}
