// One line as a <text> element.
import type { Look, MeasuredFont, PlacedLine } from '../measure/types';
import { fontListFor } from './font-list';
import { type Attributes, round, type SvgNode, svgNode } from './svg-node';

export type TextSettings = {
  look: Look;
  /** For letters that have no colour of their own. */
  fill: string;
  /** Every letter gets `fill`, as in a halo. */
  isPlain?: boolean;
  textLength: boolean;
  /** The line is one letter, whose width includes its kerning against the next. So it is neither centred nor stretched. */
  isLetter?: boolean;
  /** The class that the text was measured with in a page. */
  className?: MeasuredFont['className'];
};

export function textElement(line: PlacedLine, settings: TextSettings): SvgNode {
  const { text, x, y, width, direction, runs } = line;
  const { look, fill, isPlain, textLength, isLetter, className } = settings;
  const paintOf = ({ color, underline }: Look): Attributes => ({
    fill: (!isPlain && color) || fill,
    'text-decoration': underline ? 'underline' : undefined,
  });
  const font = fontAttributes(look);
  const attributes: Attributes = {
    // Anchored in the middle, a line is in the same place in either direction.
    x: isLetter ? x : x + width / 2,
    y,
    ...paintOf(runs ? { ...look, underline: false } : look),
    'text-anchor': isLetter ? 'start' : 'middle',
    ...differing(font, UNWRITTEN),
    direction,
    ...(textLength && !isLetter && width > 0 && { textLength: width, lengthAdjust: 'spacingAndGlyphs' }),
    ...(className && { class: className, style: inlineStyle(font) }),
  };
  // resvg leaves letter spacing out of `textLength`, and so overstretches. It does not stretch a span at all.
  if (!runs) return svgNode('text', attributes, look.letterSpacing ? [svgNode('tspan', {}, text)] : text);

  // Viewers disagree on `baseline-shift`, and rsvg drops the spaces at the ends of a span unless they are preserved.
  const inherited = { ...font, fill: attributes.fill, dy: 0 };
  const spans = runs.map((run, i) => {
    const dy = round(run.y - y) - round((runs[i - 1]?.y ?? y) - y);
    return svgNode('tspan', differing({ dy, ...fontAttributes(run), ...paintOf(run) }, inherited), run.text);
  });
  return svgNode('text', { ...attributes, 'xml:space': 'preserve' }, spans);
}

/** SVG's own defaults, which need not be written. */
const UNWRITTEN: Attributes = { 'font-weight': 'normal', 'font-style': 'normal', 'letter-spacing': '0' };

function fontAttributes({ fontFamily, fontSize, fontWeight, fontStyle, letterSpacing = 0 }: Look): Attributes {
  return {
    'font-family': fontListFor(fontFamily),
    'font-size': fontSize,
    'font-weight': fontWeight,
    'font-style': fontStyle,
    // Every letter adds it, so it gets more decimals than other numbers.
    'letter-spacing': String(round(letterSpacing, 4)),
  };
}

function differing(attributes: Attributes, from: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name, value]) => value !== from[name]));
}

/** The rules of a class beat attributes, but did not beat the style when the text was measured. */
function inlineStyle(font: Attributes): string {
  return Object.entries(font)
    .filter(([, value]) => !/[;{}]/.test(String(value)))
    .map(([name, value]) => `${name}: ${value}${name === 'font-size' || name === 'letter-spacing' ? 'px' : ''}`)
    .join('; ');
}
