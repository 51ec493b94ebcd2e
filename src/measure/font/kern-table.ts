// Older fonts kern only with a "kern" table. Browsers read it, but harfbuzzjs is built without.
import type * as HarfBuzz from 'harfbuzzjs';

/** Format 0, horizontal, and neither a minimum nor across the line. */
const PLAIN_COVERAGE = 0x0001;
const SUBTABLE_HEADER = 14;
const PAIR_BYTES = 6;

export const pairKey = (left: number, right: number): number => left * 0x10000 + right;

/** The amounts in font units, by the `pairKey` of two glyphs. */
export function readKernTable(table: DataView | undefined): Map<number, number> {
  const amounts = new Map<number, number>();
  if (!table || table.byteLength < 4 || table.getUint16(0) !== 0) return amounts;
  let start = 4;
  for (let left = table.getUint16(2); left > 0 && start + SUBTABLE_HEADER <= table.byteLength; left--) {
    if (table.getUint16(start + 4) !== PLAIN_COVERAGE) {
      start += table.getUint16(start + 2);
      continue;
    }
    // The subtable's own length overflows in large fonts, so the count of pairs is trusted instead.
    const end = Math.min(table.byteLength, start + SUBTABLE_HEADER + table.getUint16(start + 6) * PAIR_BYTES);
    for (let at = start + SUBTABLE_HEADER; at + PAIR_BYTES <= end; at += PAIR_BYTES) {
      const key = table.getUint32(at);
      amounts.set(key, (amounts.get(key) ?? 0) + table.getInt16(at + 4));
    }
    start = end;
  }
  return amounts;
}

/** For each script tag of the font's GPOS table, whether it has kerning. */
export function readGposKerning(face: HarfBuzz.Face): Map<string, boolean> {
  const defaultLanguage = 0xffff;
  const kerns = (index: number): boolean =>
    face.getLanguageFeatureTags('GPOS', index, defaultLanguage).includes('kern');
  return new Map(face.getTableScriptTags('GPOS').map((tag, index) => [tag, kerns(index)]));
}

/** Whether HarfBuzz kerns a script, given by its ISO 15924 code. */
export function isKernedByGpos(kerns: Map<string, boolean>, script: string): boolean {
  return kerns.get(script.toLowerCase()) ?? kerns.get('DFLT') ?? kerns.get('latn') ?? false;
}
