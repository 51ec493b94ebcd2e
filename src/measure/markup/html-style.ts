// What an element of inline HTML does to the style of its text.

import { clamp } from '../../geometry/scalar';
import { styleFromCss } from '../css-lengths';
import type { TextRun } from '../types';
import { decodeReferences } from './references';

export type RunStyle = Omit<TextRun, 'text'>;

const SMALLER = `${100 / 1.2}%`;

const TAG_STYLES: [RegExp, RunStyle][] = [
  [/^(b|strong|h[1-6]|th)$/, { fontWeight: 'bold' }],
  [/^(i|em|cite|var|dfn)$/, { fontStyle: 'italic' }],
  [/^(u|ins)$/, { underline: true }],
  [/^(code|tt|kbd|samp)$/, { fontFamily: "'Courier New', monospace" }],
  [/^sub$/, { script: 'sub' }],
  [/^sup$/, { script: 'super' }],
  [/^small$/, { fontSize: SMALLER }],
  [/^big$/, { fontSize: '120%' }],
];

/** The pixels of `<font size>`, from 1 to 7. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];

const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** These let nothing through that could name a file or start another declaration. */
const COLOR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;
const FAMILY_LIST = /^[\p{L}\p{N}\s,'"._-]+$/u;

/** The style inside an element. A value that is not understood changes nothing, as in a browser. */
export function styleInside(outer: RunStyle, tag: string, attributeText: string): RunStyle {
  const attributes = new Map<string, string>();
  for (const [, name, double, single, bare] of attributeText.matchAll(ATTRIBUTE)) {
    attributes.set(name.toLowerCase(), decodeReferences(double ?? single ?? bare ?? '').trim());
  }
  const { fontSize: tagSize, ...ofTag } = TAG_STYLES.find(([tags]) => tags.test(tag))?.[1] ?? {};
  const css = new Map([
    ...(tag === 'font' ? fontAttributes(attributes) : tag === 'tspan' ? spanAttributes(attributes) : []),
    ...declarationsOf(attributes.get('style')),
  ]);
  // A script gets its smaller size by itself, unless a size has been set round it.
  const size = css.get('font-size') ?? tagSize ?? (ofTag.script && outer.fontSize ? SMALLER : undefined);
  const fontSize = size === undefined ? undefined : sizeWithin(outer.fontSize, String(size));
  return { ...outer, ...ofTag, ...styleOfCss(css), ...(fontSize && { fontSize }) };
}

function declarationsOf(style = ''): [string, string][] {
  return style.split(';').map((declaration) => {
    const [name, value = ''] = declaration.split(':');
    return [name.trim().toLowerCase(), value.replace(/!important/i, '').trim()];
  });
}

/** As declarations of CSS. `point-size` is Graphviz's, whose points are pixels. */
function fontAttributes(attributes: Map<string, string>): [string, string][] {
  const [points, size = ''] = [attributes.get('point-size'), attributes.get('size')];
  const step = clamp(Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0), 1, FONT_SIZES.length);
  const values = {
    color: attributes.get('color'),
    'font-family': attributes.get('face'),
    'font-size': points ? `${points}px` : step ? `${FONT_SIZES[step - 1]}px` : undefined,
  };
  return Object.entries(values).filter((entry): entry is [string, string] => entry[1] !== undefined);
}

/** Mermaid's SVG labels give every word a weight and a slant, mostly the normal ones. */
function spanAttributes(attributes: Map<string, string>): [string, string][] {
  return [...attributes].filter(([, value]) => value !== 'normal');
}

function styleOfCss(css: Map<string, string>): RunStyle {
  const value = (name: string, pattern: RegExp): string | undefined => pattern.exec(css.get(name) ?? '')?.[0];
  const color = value('color', COLOR);
  const fontFamily = value('font-family', FAMILY_LIST);
  const weight = value('font-weight', /^(normal|bold|[1-9]00)/i)?.toLowerCase();
  const slant = value('font-style', /^(normal|italic|oblique)/i);
  return {
    ...(color && { color }),
    ...(fontFamily && { fontFamily }),
    ...(weight && { fontWeight: Number(weight) || (weight as 'normal' | 'bold') }),
    ...(slant && { fontStyle: /normal/i.test(slant) ? 'normal' : 'italic' }),
    ...(value('text-decoration', /underline/i) && { underline: true }),
  };
}

/** A size stays in ems, of the label's size, for as long as none round it is in pixels. */
function sizeWithin(outer: RunStyle['fontSize'] = '1em', size: string): RunStyle['fontSize'] {
  const inherited = Number.parseFloat(String(outer));
  const { fontSize } = styleFromCss({ fontSize: size }, inherited) as RunStyle;
  if (typeof fontSize !== 'number' || !(fontSize > 0.01 && fontSize <= 1000)) return undefined;
  const rounded = Math.round(fontSize * 1e4) / 1e4;
  return typeof outer === 'string' && /(\dem|%)$/i.test(size) ? `${rounded}em` : rounded;
}
