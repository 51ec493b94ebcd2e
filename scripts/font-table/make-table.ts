// Makes a table of widths by measuring every character, every pair and every triple of ASCII with the font's files.
import * as hb from 'harfbuzzjs';
import { EdgeLabelError } from '../../src/errors';
import { FontTextMeasurer } from '../../src/measure/font';
import { type LoadedFace, loadFace } from '../../src/measure/font/font-file';
import { expandRanges } from '../../src/measure/metrics/encoding';
import type { FontTable, FontTableFace, PairTable } from '../../src/measure/tables/font-table';
import type { TextStyle } from '../../src/measure/types';

const charactersOf = (ranges: number[]): string[] => expandRanges(ranges).map((code) => String.fromCharCode(code));

const ASCII = charactersOf([0x20, 0x7e]);

/** The Latin of European languages and Vietnamese, modern Greek, Cyrillic, and common signs. */
export const CHARACTERS = [
  ...ASCII,
  ...charactersOf([0xa0, 0xac, 0xae, 0x17f, 0x1a0, 0x1a1, 0x1af, 0x1b0, 0x218, 0x21b, 0x1ea0, 0x1ef9]),
  ...charactersOf([0x386, 0x3ce, 0x400, 0x45f, 0x490, 0x491]),
  ...'\u2009\u2010\u2011\u202f–—‘’‚“”„†‡•…‰′″‹›€№™←↑→↓↔⇒−∞≈≠≤≥✓',
];

/** A font with optical sizes is measured at this one, in pixels. */
const SIZE = 14;

/** It keeps the spaces at the ends of a text from being dropped. */
const JOINER = '\u2060';

/** The files are of one family. A variable font gives its regular and its bold. */
export async function makeFontTable(
  files: { name: string; data: Uint8Array }[],
  characters = CHARACTERS,
): Promise<FontTable> {
  const loaded: LoadedFace[] = [];
  for (const { name, data } of files) loaded.push(await loadFace(hb, data, name));
  const [family, other] = new Set(loaded.map(({ cssNames }) => cssNames.at(-1)?.slice(1, -1) ?? ''));
  if (other !== undefined)
    throw new EdgeLabelError(`the files are of ${family} and of ${other}; give those of one family`);
  const measurer = await FontTextMeasurer.load(
    files.map(({ data }) => data),
    { cacheSize: 0 },
  );
  const faces = new Map<string, FontTableFace>();
  for (const {
    weights: [least, greatest],
    isItalic,
    face,
  } of loaded) {
    for (const fontWeight of [400, 700].map((weight) => Math.min(Math.max(weight, least), greatest))) {
      const style: TextStyle = {
        fontFamily: `"${family}"`,
        fontSize: SIZE,
        fontWeight,
        fontStyle: isItalic ? 'italic' : 'normal',
      };
      const key = `${fontWeight} ${isItalic}`;
      if (!faces.has(key)) faces.set(key, measureFace(measurer, style, face.upem, characters));
    }
  }
  return { version: 1, family, faces: [...faces.values()] };
}

function measureFace(
  measurer: FontTextMeasurer,
  style: TextStyle,
  unitsPerEm: number,
  wanted: string[],
): FontTableFace {
  const inUnits = (pixels: number): number => Math.round((pixels * unitsPerEm) / SIZE) + 0;
  const widthIn = (font: TextStyle) => (text: string) =>
    inUnits(measurer.measure(/^ | $/.test(text) ? JOINER + text + JOINER : text, font).width);
  const width = widthIn(style);
  const characters = [...new Set(wanted)].filter(
    (character) => !measurer.measure(JOINER + character + JOINER, style).estimated,
  );
  const advances = new Map(characters.map((character) => [character, width(character)]));
  const excessBy = (widthOf: typeof width) => (a: string, b: string) =>
    a + b === '  ' ? 0 : widthOf(a + b) - (advances.get(a) ?? 0) - (advances.get(b) ?? 0);
  // Any letter spacing turns ligatures off.
  const [kerning, whole] = [widthIn({ ...style, letterSpacing: 1e-9 }), width].map((widthOf) =>
    characters.map((a) => characters.map((b) => excessBy(widthOf)(a, b))),
  );
  const overhangs = characters.flatMap((character) => {
    const half = measurer.measure(character, style).width / 2;
    return Object.values(measurer.measureExtents(character, style)).map((reach) => inUnits(reach - half));
  });
  const { height, baseline } = measurer.measure('x', style);
  const lineGap = height - measurer.measureBox('x', style).height;
  return {
    weight: Number(style.fontWeight),
    italic: style.fontStyle === 'italic',
    unitsPerEm,
    ascent: inUnits(baseline - lineGap / 2),
    descent: inUnits(height - baseline - lineGap / 2),
    lineGap: inUnits(lineGap),
    characters: characters.join(''),
    advances: written([...advances.values()]),
    overhangs: written(overhangs),
    kerning: byClasses(characters, kerning),
    ligatures: byClasses(
      characters,
      whole.map((row, i) => row.map((amount, k) => amount - kerning[i][k])),
    ),
    triples: findTriples(
      ASCII.filter((character) => advances.has(character)),
      width,
    ),
  };
}

const written = (numbers: number[]): string => numbers.map((number) => number || '').join(' ');

/** Groups the characters whose amounts are the same, and leaves out those that have none. */
function classesOf(
  characters: string[],
  amountsOf: (index: number) => number[],
): { members: string; amounts: number[] }[] {
  const classes = new Map<string, { members: string; amounts: number[] }>();
  characters.forEach((character, i) => {
    const amounts = amountsOf(i);
    const key = amounts.join();
    if (amounts.some(Boolean)) classes.set(key, { members: (classes.get(key)?.members ?? '') + character, amounts });
  });
  return [...classes.values()];
}

function byClasses(characters: string[], matrix: number[][]): PairTable {
  const rows = classesOf(characters, (i) => matrix[i]);
  const columns = classesOf(characters, (k) => rows.map(({ amounts }) => amounts[k]));
  return {
    firsts: rows.map(({ members }) => members),
    seconds: columns.map(({ members }) => members),
    amounts: rows.map((_, i) => written(columns.map(({ amounts }) => amounts[i]))),
  };
}

function findTriples(characters: string[], width: (text: string) => number): FontTableFace['triples'] {
  return characters.flatMap((middle) => {
    const own = width(middle);
    const [before, after] = [characters.map((a) => width(a + middle)), characters.map((c) => width(middle + c))];
    const excessAfter = (i: number): number[] =>
      characters.map((last, k) => {
        const text = characters[i] + middle + last;
        return text.includes('  ') ? 0 : width(text) - before[i] - after[k] + own;
      });
    return classesOf(characters, excessAfter).flatMap(({ members, amounts }) =>
      [...new Set(amounts)]
        .filter(Boolean)
        .map((amount): FontTableFace['triples'][number] => [
          members,
          middle,
          characters.filter((_, k) => amounts[k] === amount).join(''),
          amount,
        ]),
    );
  });
}
