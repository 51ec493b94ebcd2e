import { EdgeLabelError, fail } from '../../errors';
import { type CacheOptions, readCacheOptions } from '../cache';
import { spacedOut } from '../letter-spacing';
import { type OpenFont, RunMeasurer } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { TextStyle } from '../types';
import { isLoading } from './web-fonts';

type Context = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

function createContext(): Context {
  const context =
    typeof OffscreenCanvas === 'function'
      ? new OffscreenCanvas(1, 1).getContext('2d')
      : globalThis.document?.createElement('canvas').getContext('2d');
  if (!context)
    throw new EdgeLabelError('CanvasTextMeasurer needs a canvas; outside a browser use MetricsTextMeasurer');
  // Without these, hinting moves widths by whole pixels, and spaces are not kerned.
  context.textRendering = 'geometricPrecision';
  context.fontKerning = 'normal';
  context.textAlign = 'left';
  return context;
}

/** Measures with the browser's own fonts on a canvas, in a page or a worker. */
export class CanvasTextMeasurer extends RunMeasurer {
  constructor(options?: CacheOptions) {
    super(readCacheOptions(options).cacheSize);
  }

  protected openFont(style: TextStyle): OpenFont {
    const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing } = { ...DEFAULT_STYLE, ...style };
    const font = `${fontStyle} ${fontWeight} ${fontSize}px ${fontFamily}`;
    const context = createContext();
    // A canvas ignores a font that it cannot parse, and would measure with the one before.
    context.font = '1px unparsed';
    context.font = font;
    if (context.font === '1px unparsed') fail('style.fontFamily', fontFamily, 'a CSS family list; quote odd names');
    // Older browsers have no letter spacing on a canvas.
    const lacking = context.letterSpacing === undefined ? letterSpacing : 0;
    if (letterSpacing) context.letterSpacing = `${letterSpacing}px`;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('x');
    return {
      ascent,
      descent,
      lineGap: 0,
      measureRun(line) {
        const { width, actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = context.measureText(line);
        const [leftOverhang, rightOverhang] = [Math.max(0, left), Math.max(0, right - width)];
        const run = { advance: Math.max(0, width), leftOverhang, rightOverhang, estimated: isLoading(font, line) };
        return spacedOut(run, line, lacking);
      },
    };
  }
}
