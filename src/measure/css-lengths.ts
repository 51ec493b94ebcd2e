// Reads text options whose lengths may be written as in CSS. `edgelabel/core` does without this.
import { type Fields, isObject } from '../fields';
import { DEFAULT_FONT_SIZE, readTextOptions, readTextStyle } from './text-options';
import type { TextOptions, TextStyle } from './types';

const PIXELS_PER_UNIT: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  rem: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** A CSS length as a number of pixels. Any other value stays as it is, for its reader to take or refuse. */
function inPixels(value: unknown, em: number): unknown {
  const [, number, unit] = (typeof value === 'string' && /^([+-]?[\d.]+)(\D+)$/.exec(value.trim().toLowerCase())) || [];
  const pixels = Number(number) * (unit === 'em' ? em : PIXELS_PER_UNIT[unit]);
  return Number.isNaN(pixels) ? value : pixels;
}

/** A style or a run that has not been read yet, in our own terms. `inherited` is the font size of its parent. */
export function styleFromCss(style: unknown, inherited = DEFAULT_FONT_SIZE): unknown {
  if (!isObject(style)) return style;
  let own = style;
  if (typeof style.fontSize === 'string') {
    const share = /^([\d.]+)%$/.exec(style.fontSize)?.[1];
    own = {
      ...own,
      fontSize: Number(share) >= 0 ? (Number(share) * inherited) / 100 : inPixels(style.fontSize, inherited),
    };
  }
  if (style.fontStyle === 'oblique') own = { ...own, fontStyle: 'italic' };
  if (style.letterSpacing === 'normal') own = { ...own, letterSpacing: 0 };
  return withPixels(own, STYLE_LENGTHS, Number(own.fontSize ?? inherited));
}

const STYLE_LENGTHS = ['letterSpacing', 'halo'];
const BOX_LENGTHS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'];

/** It makes a copy only if there is something to change. */
function withPixels(fields: Fields, names: string[], em: number): Fields {
  let own = fields;
  for (const name of names) if (typeof own[name] === 'string') own = { ...own, [name]: inPixels(own[name], em) };
  return own;
}

/** The same for text options. An `em` in them is the size of their own font. */
export function optionsFromCss(options: unknown, inherited = DEFAULT_FONT_SIZE): unknown {
  if (!isObject(options)) return options;
  const style = styleFromCss(options.style, inherited);
  const em = Number((isObject(style) ? style.fontSize : undefined) ?? inherited);
  const own = withPixels(style === options.style ? options : { ...options, style }, BOX_LENGTHS, em);
  if (typeof own.padding !== 'string' && !Array.isArray(own.padding)) return own;
  const sides = Array.isArray(own.padding) ? own.padding : own.padding.trim().split(/\s+/);
  const padding = sides.map((side) => inPixels(side, em));
  return { ...own, padding: sides === own.padding || sides.length > 1 ? padding : padding[0] };
}

export function readCssStyle(value: unknown, path: string): TextStyle {
  return readTextStyle(styleFromCss(value), path);
}

export function readCssOptions(value: unknown, path: string, inherited?: TextOptions): TextOptions {
  return readTextOptions(optionsFromCss(value, inherited?.style?.fontSize), path);
}
