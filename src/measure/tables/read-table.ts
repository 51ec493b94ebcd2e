// Checks a table, which may come from a file, and decodes it.
import { fail } from '../../errors';
import { readArray, readBoolean, readEach, readNumber, readObject, readString } from '../../fields';
import type { FontTableFace } from './font-table';

/** The amount for two neighbours. */
type Pairs = (first: string, second: string) => number;

/** A face that is ready to measure with. Lengths are font units. */
export type TableFace = Pick<FontTableFace, 'weight' | 'italic' | 'unitsPerEm' | 'ascent' | 'descent' | 'lineGap'> & {
  glyphs: Map<string, { advance: number; overhangs: number[]; triples: FontTableFace['triples'] }>;
  kerning: Pairs;
  ligatures: Pairs;
};

const MOST_UNITS = 1e6;

export function readFontTable(value: unknown, path: string): { family: string; faces: TableFace[] } {
  const { version, family, faces } = readObject(value, path);
  if (version !== 1) fail(`${path}.version`, version, '1; make the table with this release of edgelabel');
  const read = readEach(faces, `${path}.faces`, readFace);
  if (read.length === 0) fail(`${path}.faces`, faces, 'at least one face');
  return { family: readString(family, `${path}.family`), faces: read };
}

function readNumbers(value: unknown, path: string, count: number): number[] {
  const numbers = readString(value, path).split(' ').map(Number);
  const isSound = numbers.length === count && numbers.every((number) => Math.abs(number) <= MOST_UNITS);
  return isSound ? numbers : fail(path, value, `${count} numbers with spaces between them`);
}

function readPairs(value: unknown, path: string): Pairs {
  const fields = readObject(value, path);
  const [firsts, seconds] = ['firsts', 'seconds'].map((name) => readEach(fields[name], `${path}.${name}`, readString));
  const amounts = readArray(fields.amounts, `${path}.amounts`);
  const rows = firsts.map((_, i) => readNumbers(amounts[i], `${path}.amounts[${i}]`, seconds.length));
  const [rowOf, columnOf] = [firsts, seconds].map(
    (classes) => new Map(classes.flatMap((members, i) => Array.from(members, (member) => [member, i]))),
  );
  return (first, second) => rows[rowOf.get(first) ?? rows.length]?.[columnOf.get(second) ?? seconds.length] ?? 0;
}

function readTriple(value: unknown, path: string): FontTableFace['triples'][number] {
  const items = readArray(value, path);
  const [firsts, middle, lasts] = [0, 1, 2].map((i) => readString(items[i], `${path}[${i}]`));
  return [firsts, middle, lasts, readNumber(items[3], `${path}[3]`, -MOST_UNITS, MOST_UNITS)];
}

function readFace(value: unknown, path: string): TableFace {
  const fields = readObject(value, path);
  const length = (name: string, least = 0): number => readNumber(fields[name], `${path}.${name}`, least, MOST_UNITS);
  const characters = readString(fields.characters, `${path}.characters`);
  const advances = readNumbers(fields.advances, `${path}.advances`, characters.length);
  const overhangs = readNumbers(fields.overhangs, `${path}.overhangs`, 2 * characters.length);
  const glyphs: TableFace['glyphs'] = new Map(
    advances.map((advance, i) => [
      characters[i],
      { advance, overhangs: overhangs.slice(2 * i, 2 * i + 2), triples: [] },
    ]),
  );
  for (const triple of readEach(fields.triples, `${path}.triples`, readTriple))
    glyphs.get(triple[1])?.triples.push(triple);
  return {
    weight: readNumber(fields.weight, `${path}.weight`, 1, 1000),
    italic: readBoolean(fields.italic, `${path}.italic`),
    unitsPerEm: length('unitsPerEm', 1),
    ascent: length('ascent'),
    descent: length('descent'),
    lineGap: length('lineGap'),
    glyphs,
    kerning: readPairs(fields.kerning, `${path}.kerning`),
    ligatures: readPairs(fields.ligatures, `${path}.ligatures`),
  };
}
