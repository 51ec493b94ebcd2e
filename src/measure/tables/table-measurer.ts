import { readEach } from '../../fields';
import { familyNames, mismatchOf, numericWeight } from '../font-family';
import { spacedOut } from '../letter-spacing';
import { resolveFamily } from '../metrics/families';
import { MetricsTextMeasurer } from '../metrics/metrics-measurer';
import { composed, scriptOf } from '../metrics/table-run';
import type { OpenFont, Run } from '../run-measurer';
import { DEFAULT_STYLE } from '../text-options';
import type { TextStyle } from '../types';
import type { FontTable } from './font-table';
import { readFontTable, type TableFace } from './read-table';

/** The default measurer, with tables for more families. It needs no DOM and no font files. */
export class TableTextMeasurer extends MetricsTextMeasurer {
  private readonly families = new Map<string, TableFace[]>();

  /** Tables of one family add up, so that italics can come in a table of their own. */
  constructor(tables: FontTable[]) {
    super();
    for (const { family, faces } of readEach(tables, 'tables', readFontTable)) {
      const name = family.toLowerCase();
      this.families.set(name, [...faces, ...(this.families.get(name) ?? [])]);
    }
  }

  protected override openFont(style: TextStyle): OpenFont {
    const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing } = { ...DEFAULT_STYLE, ...style };
    const names = familyNames(fontFamily);
    const known = names.find((name) => this.families.has(name) || resolveFamily(name).isExact);
    const faces = this.families.get(known ?? '');
    if (!faces) return super.openFont(style);

    const wanted = { weight: numericWeight(fontWeight), italic: fontStyle === 'italic' };
    const mismatch = (face: TableFace): number => mismatchOf(face, wanted);
    const face = faces.reduce((best, other) => (mismatch(other) < mismatch(best) ? other : best));
    const isExact = known === names[0] && mismatch(face) === 0;
    const fallback = super.openFont({ ...style, letterSpacing: 0 });
    const scale = fontSize / face.unitsPerEm;
    return {
      ascent: face.ascent * scale,
      descent: face.descent * scale,
      lineGap: face.lineGap * scale,
      measureRun(line) {
        const run = measureLine(face, composed(line).replace(INVISIBLE, ''), {
          scale,
          fallback,
          hasLigatures: !letterSpacing,
        });
        run.estimated ||= !isExact;
        return spacedOut(run, line, letterSpacing);
      },
    };
  }
}

/** Soft hyphens, zero-width spaces, marks of direction and word joiners. */
const INVISIBLE = /[\xad\u200b\u200e\u200f\u2060]/g;

/** `scale` is pixels to a font unit. `fallback` guesses the characters that the face lacks. */
type LineSettings = { scale: number; fallback: OpenFont; hasLigatures: boolean };

function measureLine(
  { glyphs, kerning, ligatures }: TableFace,
  line: string,
  { scale, fallback, hasLigatures }: LineSettings,
): Run {
  let units = 0;
  let missing = '';
  let script = 0;
  for (let i = 0; i < line.length; i++) {
    const glyph = glyphs.get(line[i]);
    if (!glyph) {
      missing += line[i];
      continue;
    }
    units += glyph.advance;
    script = scriptOf(line.charCodeAt(i)) || script;
    // Each script is shaped by itself, with the spaces and signs that follow it.
    if (i === line.length - 1 || (script && (scriptOf(line.charCodeAt(i + 1)) || script) !== script)) continue;
    units += kerning(line[i], line[i + 1]);
    if (!hasLigatures) continue;
    units += ligatures(line[i], line[i + 1]);
    if (i === 0) continue;
    for (const [firsts, , lasts, amount] of glyph.triples) {
      if (firsts.includes(line[i - 1]) && lasts.includes(line[i + 1])) units += amount;
    }
  }
  const overhang = (side: 0 | 1): number => (glyphs.get(line.at(-side) ?? '')?.overhangs[side] ?? 0) * scale;
  const advance = Math.max(0, units * scale) + (missing ? fallback.measureRun(missing).advance : 0);
  return { advance, leftOverhang: overhang(0), rightOverhang: overhang(1), estimated: missing !== '' };
}
