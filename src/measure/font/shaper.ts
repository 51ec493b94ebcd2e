import type * as HarfBuzz from 'harfbuzzjs';
import { emptyExtent, extend } from '../../geometry/extent';
import type { Extent } from '../../geometry/types';
import { graphemeEnds } from '../characters';
import { EMOJI, EMOJI_ADVANCE, estimateAdvance } from '../metrics/estimate';
import { nearestWeight } from './font-chain';
import type { LoadedFace } from './font-file';
import { itemize } from './itemize';
import { isKernedByGpos, pairKey } from './kern-table';

/** `ink` is in pixels from the left end of the baseline, and empty if nothing is painted. */
export type ShapedLine = { advance: number; ink: Extent; estimated: boolean };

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
  /** For graphemes of one code unit, which bounds it. */
  private readonly chosen = new Map<string, SizedFont | number>();

  constructor(
    private readonly hb: typeof HarfBuzz,
    chain: LoadedFace[],
    private readonly size: number,
    weight: number,
  ) {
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

  shape(line: string): ShapedLine {
    const { hb, buffer } = this;
    const shaped: ShapedLine = { advance: 0, ink: emptyExtent(), estimated: false };
    for (const { start, end, font: sized, script, level } of itemize(line, (grapheme) => this.fontFor(grapheme))) {
      if (typeof sized === 'number') {
        shaped.advance += sized * this.size * graphemeEnds(line.slice(start, end)).length;
        shaped.estimated = true;
        continue;
      }
      const from = Math.max(0, start - CONTEXT);
      buffer.reset();
      buffer.addText(line.slice(from, end + CONTEXT), start - from, end - start);
      buffer.setDirection(level % 2 ? hb.Direction.RTL : hb.Direction.LTR);
      if (script) buffer.setScript(script);
      buffer.guessSegmentProperties();
      hb.shape(sized.font, buffer);
      this.addGlyphs(shaped, sized, sized.oldKerning.size > 0 && !isKernedByGpos(sized.gposKerns, script));
    }
    return shaped;
  }

  private addGlyphs(shaped: ShapedLine, { font, scale, boxes, oldKerning }: SizedFont, usesKernTable: boolean): void {
    const glyphs = this.buffer.getGlyphInfos();
    let previous = 0;
    this.buffer.getGlyphPositions().forEach(({ xAdvance, xOffset, yOffset }, i) => {
      const glyph = glyphs[i].codepoint;
      if (usesKernTable && xAdvance) {
        shaped.advance += (oldKerning.get(pairKey(previous, glyph)) ?? 0) * scale;
        previous = glyph;
      }
      boxes[glyph] ??= font.glyphExtents(glyph);
      const box = boxes[glyph];
      if (box?.width) {
        const [minX, minY] = [shaped.advance + (xOffset + box.xBearing) * scale, -(yOffset + box.yBearing) * scale];
        extend(shaped.ink, { minX, minY, maxX: minX + box.width * scale, maxY: minY - box.height * scale });
      }
      shaped.advance += xAdvance * scale;
      shaped.estimated ||= glyph === 0;
    });
  }

  private fontFor(grapheme: string): SizedFont | number {
    const font = this.chosen.get(grapheme) ?? this.findFont(grapheme);
    if (grapheme.length === 1) this.chosen.set(grapheme, font);
    return font;
  }

  /** The first font that has all of the grapheme, or at least its base. If none has, a guess at its advance in ems. */
  private findFont(grapheme: string): SizedFont | number {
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
