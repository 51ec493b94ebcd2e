import { EdgeLabelError, fail } from '../../errors';
import { isObject, readOptions, readString } from '../../fields';
import { type CacheOptions, readCacheSize } from '../cache';
import { type OpenFont, RunMeasurer } from '../run-measurer';
import type { Font, MeasuredFont, TextStyle } from '../types';
import { isLoading } from './web-fonts';

export type SvgTextMeasurerOptions = CacheOptions & {
  /** The displayed SVG or HTML element whose CSS the text inherits. Default: the document's body. */
  parent?: Element;
  /** The `class` of the `<text>` that is measured. Default: none. */
  className?: string;
};

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const PROBE_STYLE = { visibility: 'hidden', textAnchor: 'middle', dominantBaseline: 'alphabetic' };

function readElement(value: unknown, path: string): Element {
  return isObject(value) && value.nodeType === 1 ? (value as unknown as Element) : fail(path, value, 'an element');
}

/**
 * Measures a real `<text>` with `getComputedTextLength()` and `getBBox()`. What a style leaves out comes from the
 * page's CSS. Nothing stays in the page between calls.
 */
export class SvgTextMeasurer extends RunMeasurer {
  private readonly options: SvgTextMeasurerOptions;

  constructor(options?: SvgTextMeasurerOptions) {
    const readers = { cacheSize: readCacheSize, parent: readElement, className: readString };
    const read = readOptions<SvgTextMeasurerOptions>(options, 'options', readers);
    super(read.cacheSize);
    this.options = read;
  }

  /** The font that the page's CSS and the style give together. Text that was measured here is painted in it. */
  resolveFont(style: TextStyle = {}): MeasuredFont {
    return { ...this.fontOf(style).chosen };
  }

  protected openFont(style: TextStyle): OpenFont {
    const parent = this.options.parent ?? globalThis.document?.body;
    if (!parent) throw new EdgeLabelError('SvgTextMeasurer needs a page; outside a browser use MetricsTextMeasurer');
    const text = parent.ownerDocument.createElementNS(SVG_NAMESPACE, 'text');
    text.setAttribute('class', this.options.className ?? '');
    text.setAttribute('text-rendering', 'geometricPrecision');
    const { fontFamily = '', fontWeight = '', fontStyle = '', fontSize, letterSpacing } = style;
    Object.assign(text.style, { fontFamily, fontWeight, fontStyle }, PROBE_STYLE);
    if (fontSize !== undefined) text.style.fontSize = `${fontSize}px`;
    if (letterSpacing !== undefined) text.style.letterSpacing = `${letterSpacing}px`;
    if (style.fontFamily && !text.style.fontFamily) {
      fail('style.fontFamily', style.fontFamily, 'a CSS family list; quote odd names');
    }
    let mounted: Element = text;
    if (parent.namespaceURI !== SVG_NAMESPACE || parent.localName === 'foreignObject') {
      const svg = parent.ownerDocument.createElementNS(SVG_NAMESPACE, 'svg');
      Object.assign(svg.style, { position: 'absolute', width: '1px', height: '1px' });
      svg.append(text);
      mounted = svg;
    }

    const show = (line: string): { box: DOMRect; advance: number; estimated: boolean; font: Font } => {
      text.textContent = line;
      parent.append(mounted);
      try {
        // An element that is not displayed measures as 0, which must not pass for a size.
        if (!isDisplayed(text)) {
          throw new EdgeLabelError(
            'options.parent is not displayed; expected an element that is in the page and shown',
          );
        }
        const css = getComputedStyle(text);
        const estimated = isLoading(`${css.fontStyle} ${css.fontWeight} ${css.fontSize} ${css.fontFamily}`, line);
        return {
          box: text.getBBox(),
          advance: Math.max(0, text.getComputedTextLength()),
          estimated,
          font: computedFont(css),
        };
      } finally {
        mounted.remove();
      }
    };
    const { box: cell, font } = show('x');
    const { className } = this.options;
    return {
      chosen: className ? { ...font, className } : font,
      ascent: -cell.y,
      descent: cell.y + cell.height,
      lineGap: 0,
      measureRun(line) {
        const { box, advance, estimated } = show(line);
        const leftOverhang = Math.max(0, -box.x - advance / 2);
        return { advance, leftOverhang, rightOverhang: Math.max(0, box.x + box.width - advance / 2), estimated };
      },
    };
  }
}

function computedFont(css: CSSStyleDeclaration): Font {
  const fontSize = Number.parseFloat(css.fontSize);
  const spacing = Number.parseFloat(css.letterSpacing) || 0;
  return {
    fontFamily: css.fontFamily,
    fontSize,
    fontWeight: Number(css.fontWeight),
    fontStyle: css.fontStyle === 'normal' ? 'normal' : 'italic',
    letterSpacing: css.letterSpacing.endsWith('%') ? (spacing * fontSize) / 100 : spacing,
  };
}

function isDisplayed(element: Element): boolean {
  return element.isConnected && element.checkVisibility?.() !== false;
}
