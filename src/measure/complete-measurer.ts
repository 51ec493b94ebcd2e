import { readString } from '../fields';
import { lacksSpacing, measureSpaced } from './adapt-measurer';
import { type CacheOptions, FontCache, readCacheOptions, styleKey } from './cache';
import { readCssStyle } from './css-lengths';
import { findLineBreaks } from './line-breaks';
import { readMeasurer } from './read-measurer';
import { linesOf } from './run-measurer';
import type { FontResolver, TextMeasurer, TextSize, TextStyle } from './types';
import { wrapInMode } from './wrap-modes';

/** A measurer with every method: those of `measurer` where it has them, else the defaults. `measure` is cached. */
export function completeMeasurer(measurer: TextMeasurer, options?: CacheOptions): Required<TextMeasurer> {
  readMeasurer(measurer, 'measurer');
  const { cacheSize } = readCacheOptions(options);
  const sizes = new FontCache<TextSize>(cacheSize);
  const own = (style: TextStyle): Partial<TextMeasurer> => (lacksSpacing(measurer, style) ? {} : measurer);
  const complete: Required<TextMeasurer> = {
    measure(text, style = {}) {
      const size = sizes.get(styleKey(style) + text, style.fontFamily, () => {
        const measured = measureSpaced(measurer, text, style);
        // The size may be one whose fields are getters, such as a DOMRect.
        const { width, height, lineCount = linesOf(text).length, estimated = false } = measured;
        return {
          width,
          height,
          lineCount,
          baseline: measured.baseline ?? (0.8 * height) / (lineCount || 1),
          estimated,
        };
      });
      return { ...size };
    },
    measureAdvance: (text, style) => own(style).measureAdvance?.(text, style) ?? complete.measure(text, style).width,
    measureExtents(text, style, extentOptions) {
      const extents = own(style).measureExtents?.(text, style, extentOptions);
      if (extents) return extents;
      const half = complete.measure(text, style).width / 2;
      return { left: half, right: half };
    },
    measureBox(text, style) {
      const box = own(style).measureBox?.(text, style);
      if (box) return box;
      const { left, right } = complete.measureExtents(text, style);
      return { width: left + right, height: complete.measure(text, style).height };
    },
    measureWrapped: (text, style, wrapOptions) =>
      own(style).measureWrapped?.(text, style, wrapOptions) ??
      wrapInMode(readString(text, 'text'), readCssStyle(style, 'style'), wrapOptions, complete),
    findBreaks: (paragraph) => measurer.findBreaks?.(paragraph) ?? findLineBreaks(paragraph),
    clearCache(fontFamily) {
      sizes.clear(fontFamily);
      measurer.clearCache?.(fontFamily);
    },
  };
  const resolveFont = (measurer as FontResolver).resolveFont?.bind(measurer);
  return Object.assign(complete, resolveFont && { resolveFont });
}
