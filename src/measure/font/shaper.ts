import type * as HarfBuzz from 'harfbuzzjs';
import { emptyExtent, extend } from '../../geometry/extent';
import type { Extent } from '../../geometry/types';
import { graphemeEnds } from '../characters';
import { isSpaced, spacingOf } from '../letter-spacing';
import { EMOJI, EMOJI_ADVANCE, estimateAdvance } from '../metrics/estimate';
import { nearestWeight } from './font-chain';
import type { LoadedFace } from './font-file';
import { type Item, itemize } from './itemize';
import { isKernedByGpos, pairKey } from './kern-table';

/** Lengths are pixels from the left end of the baseline. `ink` is empty if nothing is painted. */
type ShapedLine = {
  advance: number;
  ink: Extent;
  estimated: boolean;
  /** They are collected only if this is present. */
  glyphs?: ShapedGlyph[];
};

/** `offset` is that of its character in the line. `x` and `y` are its origin, and `left` and `right` the ends of its advance. */
export type ShapedGlyph = {
  font: SizedFont;
  id: number;
  offset: number;
  x: number;
  y: number;
  left: number;
  right: number;
};

/** A font, or for a character that no font has, a guess at its advance in ems. */
type ItemFont = SizedFont | number;

export const emptyLine = (): ShapedLine => ({ advance: 0, ink: emptyExtent(), estimated: false });

/** Browsers turn these off in text with letter spacing. */
const LIGATURES = ['liga', 'clig', 'calt'];

type SizedFont = LoadedFace & { font: HarfBuzz.Font; scale: number; boxes: (HarfBuzz.GlyphExtents | undefined)[] };

/** Characters either side of an item that the shaper may look at, to join Arabic across a change of font. */
const CONTEXT = 10;

function isEmoji(grapheme: string): boolean {
  EMOJI.lastIndex = 0;
  return EMOJI.test(grapheme);
}

function covers({ font }: SizedFont, text: string): boolean {
  return [...text].every((character) => font.nominalGlyph(character.codePointAt(0) ?? 0));
}

/** Shapes lines with a chain of faces at one size and weight. */
export class Shaper {
  private readonly fonts: SizedFont[];
  private readonly buffer: HarfBuzz.Buffer;
  private readonly features: HarfBuzz.Feature[] | undefined;
  /** For graphemes of one code unit, which bounds it. */
  private readonly chosen = new Map<string, ItemFont>();

  constructor(
    private readonly hb: typeof HarfBuzz,
    chain: LoadedFace[],
    private readonly size: number,
    weight: number,
    private readonly letterSpacing = 0,
  ) {
    this.features = letterSpacing ? LIGATURES.map((tag) => new hb.Feature(tag, 0)) : undefined;
    this.buffer = new hb.Buffer();
    this.fonts = chain.map((loaded) => {
      const font = new hb.Font(loaded.face);
      font.setVariations([new hb.Variation('wght', nearestWeight(loaded, weight)), new hb.Variation('opsz', size)]);
      return { ...loaded, font, scale: size / loaded.face.upem, boxes: [] };
    });
  }

  /** Those of the first font. */
  verticalMetrics(): { ascent: number; descent: number; lineGap: number } {
    const { font, scale } = this.fonts[0];
    const { ascender, descender, lineGap } = font.hExtents();
    return {
      ascent: Math.abs(ascender) * scale,
      descent: Math.abs(descender) * scale,
      lineGap: Math.max(0, lineGap) * scale,
    };
  }

  /** The top of the first font's underline, down from the baseline, and its thickness. */
  underline(): { top: number; thickness: number } {
    const { font, scale } = this.fonts[0];
    const { UNDERLINE_OFFSET, UNDERLINE_SIZE } = this.hb.MetricsTag;
    const metric = (tag: typeof UNDERLINE_SIZE): number => font.getMetricPositionWithFallback(tag) * scale;
    return { top: -metric(UNDERLINE_OFFSET), thickness: metric(UNDERLINE_SIZE) };
  }

  shape(line: string): ShapedLine {
    const shaped = emptyLine();
    for (const item of itemize(line, (grapheme) => this.fontFor(grapheme))) this.addItem(shaped, line, item);
    return shaped;
  }

  /** Sets an item of the line at the right end of `shaped`. */
  addItem(shaped: ShapedLine, line: string, { start, end, font: sized, script, level }: Item<ItemFont>): void {
    const { hb, buffer, letterSpacing } = this;
    if (typeof sized === 'number') {
      const text = line.slice(start, end);
      shaped.advance += sized * this.size * graphemeEnds(text).length + spacingOf(text, letterSpacing);
      shaped.estimated = true;
      return;
    }
    const from = Math.max(0, start - CONTEXT);
    const context = line.slice(from, end + CONTEXT);
    buffer.reset();
    buffer.addText(context, start - from, end - start);
    buffer.setDirection(level % 2 ? hb.Direction.RTL : hb.Direction.LTR);
    if (script) buffer.setScript(script);
    buffer.guessSegmentProperties();
    hb.shape(sized.font, buffer, this.features);
    shaped.estimated ||= sized.isBitmap;

    const { font, scale, boxes, oldKerning } = sized;
    const usesKernTable = oldKerning.size > 0 && !isKernedByGpos(sized.gposKerns, script);
    const glyphs = buffer.getGlyphInfos();
    let previous = 0;
    buffer.getGlyphPositions().forEach(({ xAdvance, xOffset, yOffset }, i) => {
      const { codepoint: id, cluster } = glyphs[i];
      const left = shaped.advance;
      if (usesKernTable && xAdvance) {
        shaped.advance += (oldKerning.get(pairKey(previous, id)) ?? 0) * scale;
        previous = id;
      }
      const [x, y] = [shaped.advance + xOffset * scale, -yOffset * scale];
      boxes[id] ??= font.glyphExtents(id);
      const box = boxes[id];
      if (box?.width) {
        const [minX, minY] = [x + box.xBearing * scale, y - box.yBearing * scale];
        extend(shaped.ink, { minX, minY, maxX: minX + box.width * scale, maxY: minY - box.height * scale });
      }
      shaped.advance += xAdvance * scale;
      const isSpacedAfter = letterSpacing && glyphs[i + 1]?.cluster !== cluster && isSpaced(context.slice(cluster));
      if (isSpacedAfter) shaped.advance += letterSpacing;
      shaped.estimated ||= id === 0;
      shaped.glyphs?.push({ font: sized, id, offset: from + cluster, x, y, left, right: shaped.advance });
    });
  }

  fontFor(grapheme: string): ItemFont {
    const font = this.chosen.get(grapheme) ?? this.findFont(grapheme);
    if (grapheme.length === 1) this.chosen.set(grapheme, font);
    return font;
  }

  /** The first font that has all of the grapheme, or at least its base. */
  private findFont(grapheme: string): ItemFont {
    const visible = grapheme.replace(/\p{DI}/gu, '');
    const emoji = isEmoji(grapheme);
    const fonts = emoji ? [...this.fonts.filter((font) => font.isColor), ...this.fonts] : this.fonts;
    // HarfBuzz composes and decomposes as the font needs, and makes odd spaces and this hyphen from the plain ones.
    const plain = visible.replace(/(?!\u3000)\p{Zs}/u, ' ').replace('\u2011', '\u2010');
    const hasAll = (font: SizedFont): boolean =>
      covers(font, plain) || covers(font, plain.normalize('NFC')) || covers(font, plain.normalize('NFD'));
    const [base = ''] = plain;
    return (
      fonts.find(hasAll) ?? fonts.find((font) => covers(font, base)) ?? (emoji ? EMOJI_ADVANCE : estimateAdvance(base))
    );
  }
}
