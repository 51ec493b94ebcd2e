// The values of a React `style`, as far as they can be known without a page. One that cannot is `undefined`.
import { type Fields, isObject } from '../../fields';
import type { TextStyle } from '../../measure/types';

/** Browsers' default font size, which `rem` and the keywords count from. */
const ROOT_SIZE = 16;
const MOST_PIXELS = 10_000;

const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, rem: ROOT_SIZE, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 }),
);
const SIZE_KEYWORDS = new Map<unknown, number>(
  Object.entries({ 'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32 }),
);
const FONT_SHORTHAND = /^((?:[a-z-]+ |\d{3} )*?)([\d.]+[a-z%]+|(?:x+-)?(?:small|large)|medium)(?: ?\/ ?\S+)? (.+)$/i;

export function styleOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}

/** `em` is the font size that `em` and `%` count from. */
export function pixelsOf(value: unknown, em = ROOT_SIZE): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const [, number, unit] = /^([+-]?[\d.]+)([a-z%]*)$/.exec(String(value).trim().toLowerCase()) ?? [];
  const scale = unit === 'em' ? em : unit === '%' ? em / 100 : PIXELS_PER_UNIT.get(unit);
  const pixels = Number(number) * (scale ?? Number.NaN);
  return Math.abs(pixels) <= MOST_PIXELS ? pixels : undefined;
}

/** Like `pixelsOf`, for a property that cannot be negative. */
export function lengthOf(value: unknown): number | undefined {
  const pixels = pixelsOf(value);
  return pixels !== undefined && pixels >= 0 ? pixels : undefined;
}

function weightOf(value: unknown): TextStyle['fontWeight'] {
  if (value === 'bold' || value === 'bolder') return 'bold';
  if (value === 'normal' || value === 'lighter') return 'normal';
  const weight = lengthOf(value);
  return weight !== undefined && weight >= 1 && weight <= 1000 ? weight : undefined;
}

function slantOf(value: unknown): TextStyle['fontStyle'] {
  if (value === 'normal') return value;
  return typeof value === 'string' && /^(italic|oblique)/.test(value) ? 'italic' : undefined;
}

function familyOf(value: unknown): string | undefined {
  return typeof value === 'string' && !/^(var\(|inherit$)/.test(value) ? value : undefined;
}

function expandFont(font: unknown): Fields | undefined {
  const match = typeof font === 'string' ? FONT_SHORTHAND.exec(font.trim().replace(/\s+/g, ' ')) : null;
  if (!match) return undefined;
  const words = match[1].split(' ').filter((word) => word !== 'normal');
  return { fontStyle: words.find(slantOf), fontWeight: words.find(weightOf), fontSize: match[2], fontFamily: match[3] };
}

/** The font that a style sets, and the names of its properties that only a page could resolve. */
export function fontOf(style: Fields): { font: TextStyle; unknown: string[] } {
  const shorthand = expandFont(style.font);
  const font: TextStyle = {};
  const unknown = style.font != null && !shorthand ? ['font'] : [];
  const read = <K extends keyof TextStyle>(name: K, reader: (value: unknown) => TextStyle[K]): void => {
    const value = style[name] ?? shorthand?.[name];
    if (value == null) return;
    const known = reader(value);
    if (known === undefined) unknown.push(name);
    else font[name] = known;
  };
  read('fontFamily', familyOf);
  read('fontSize', (value) => SIZE_KEYWORDS.get(value) ?? lengthOf(value));
  read('fontWeight', weightOf);
  read('fontStyle', slantOf);
  return { font, unknown };
}

export function transformText(text: string, transform: unknown): string {
  if (transform === 'uppercase') return text.toUpperCase();
  if (transform === 'lowercase') return text.toLowerCase();
  return transform === 'capitalize' ? text.replace(/(?<=^|[\s-])\p{L}/gu, (letter) => letter.toUpperCase()) : text;
}

/** False for a fill or an opacity that lets a line show through. */
export function isOpaque({ fill, fillOpacity, opacity }: Fields): boolean {
  const isFaint = (value: unknown): boolean => (pixelsOf(value, 1) ?? 1) < 0.5;
  const isClear = typeof fill === 'string' && /^(none|transparent|rgba\(.*, *0\))$/.test(fill);
  return !isClear && !isFaint(fillOpacity) && !isFaint(opacity);
}
