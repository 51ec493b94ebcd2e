import type * as HarfBuzz from 'harfbuzzjs';
import { EdgeLabelError, fail } from '../../errors';
import { numberIn, readArray, readOptions } from '../../fields';
import { emptyExtent, extend, rectOfExtent } from '../../geometry/extent';
import type { Point, Rect } from '../../geometry/types';
import { type CacheOptions, readCacheOptions } from '../cache';
import { isRightToLeft } from '../characters';
import { readCssStyle } from '../css-lengths';
import { numericWeight } from '../font-family';
import { readLines } from '../read-lines';
import { linesOf, type OpenFont, pitchOf, RunMeasurer } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { Font, MeasuredFont, PlacedLine, PlacedRun, TextOutlines, TextStyle } from '../types';
import { fontChain } from './font-chain';
import { type FontBytes, type FontFile, type LoadedFace, loadFace } from './font-file';
import { toPolygons } from './polygons';
import { Shaper } from './shaper';
import { type TracedLine, toPathData, traceLine } from './trace';

/** Text as polygons. `texts` are the parts that have no outline: colour emoji, and characters that no font has. */
export type TextContours = {
  /** The first of a polygon's contours is its outside, and the others are its holes. */
  polygons: { contours: Point[][]; color?: string }[];
  texts: PlacedRun[];
};

type ShapingFont = OpenFont & { shaper: Shaper };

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
    const { cacheSize } = readCacheOptions(options);
    const hb = await importHarfBuzz();
    const faces: LoadedFace[] = [];
    for (const [i, font] of fonts.entries()) faces.push(await loadFace(hb, font, `fonts[${i}]`));
    return new FontTextMeasurer(hb, faces, cacheSize);
  }

  /** The loaded fonts that the style comes to. Text that was measured here is painted in them. */
  resolveFont(style: TextStyle = {}): MeasuredFont {
    return { ...this.fontOf(style).chosen };
  }

  /** The glyphs of a label's `lines` as paths, or those of a text from the left end of its first baseline. */
  getOutlines(text: string | PlacedLine[], style: TextStyle = {}): TextOutlines {
    const { traces, texts } = this.trace(text, style);
    return { paths: traces.map((trace) => ({ data: toPathData(trace), ...colorOf(trace.run) })), texts };
  }

  /** The same as polygons, which are within `tolerance` of the curves: 0.05 px by default. */
  getContours(text: string | PlacedLine[], style: TextStyle = {}, options?: { tolerance?: number }): TextContours {
    const { tolerance = 0.05 } = readOptions<{ tolerance?: number }>(options, 'options', { tolerance: numberIn(1e-3) });
    const { traces, texts } = this.trace(text, style);
    const polygons = traces.flatMap(({ steps, run }) =>
      toPolygons(steps, tolerance).map((contours) => ({ contours, ...colorOf(run) })),
    );
    return { polygons, texts };
  }

  /** The bounds of what is painted, from the left end of the first baseline. All zero if nothing is. */
  measureInk(text: string, style: TextStyle = {}): Rect {
    const font = this.fontOf(style);
    const extent = emptyExtent();
    linesOf(text).forEach((line, i) => {
      const { ink } = font.measureRun(line);
      const y = i * pitchOf(font);
      if (ink) extend(extent, { ...ink, minY: ink.minY + y, maxY: ink.maxY + y });
    });
    return rectOfExtent(extent);
  }

  private trace(text: unknown, given: TextStyle): TracedLine {
    const { halo, haloColor, background, className, ...style } = readCssStyle(given, 'style');
    const lines = Array.isArray(text) ? readLines(text, 'lines') : this.linesFrom(text as string, style);
    const shaperOf = (font: Font): Shaper => (this.fontOf(font) as ShapingFont).shaper;
    const look = { ...DEFAULT_STYLE, ...style, ...this.resolveFont(style) };
    const traced = lines.map((line) => {
      const { direction, runs, ...place } = line;
      return traceLine(line, runs ?? [{ ...place, ...look }], shaperOf);
    });
    return { traces: traced.flatMap(({ traces }) => traces), texts: traced.flatMap(({ texts }) => texts) };
  }

  private linesFrom(text: string, style: TextStyle): PlacedLine[] {
    const font = this.fontOf(style);
    return linesOf(text).map((line, i) => ({
      text: line,
      x: 0,
      y: i * pitchOf(font),
      width: font.measureRun(line).advance,
      ...(isRightToLeft(text) && { direction: 'rtl' }),
    }));
  }

  protected openFont(style: TextStyle): OpenFont {
    const { chain, isExact, chosen } = fontChain(this.faces, style);
    const shaper = new Shaper(
      this.hb,
      chain,
      style.fontSize ?? DEFAULT_STYLE.fontSize,
      numericWeight(style.fontWeight),
      style.letterSpacing,
    );
    const font: ShapingFont = {
      shaper,
      chosen,
      ...shaper.verticalMetrics(),
      measureRun(line) {
        const { advance, ink, estimated } = shaper.shape(line);
        const [leftOverhang, rightOverhang] = [Math.max(0, -ink.minX), Math.max(0, ink.maxX - advance)];
        return {
          advance: Math.max(0, advance),
          leftOverhang,
          rightOverhang,
          estimated: estimated || !isExact,
          ink: ink.minX < Infinity ? ink : undefined,
        };
      },
    };
    return font;
  }
}

const colorOf = ({ color }: PlacedRun): { color?: string } => (color ? { color } : {});
