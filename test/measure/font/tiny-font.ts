// Writes a TrueType font whose every glyph has the same advance and the same box.

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values) => words(...values.flatMap((value) => [value >>> 16, value]));
const zeros = (count) => new Array(count).fill(0);

/** 1000 units to the em, ascent 800 and descent 200. Ink runs from -50 to `advance + 100`, and from 0 up to 700. */
export function tinyFont({
  family = 'Tiny',
  characters = ' ab',
  advance = 500,
  weight = 400,
  italic = false,
  kern = {},
  offset = 0,
} = {}) {
  const codes = [...characters].map((character) => character.codePointAt(0)).sort((a, b) => a - b);
  const glyphOf = (character) => codes.indexOf(character.codePointAt(0)) + 1;
  const count = codes.length + 1;
  const each = (make) => Buffer.concat(zeros(count).map(make));
  const outline = words(1, -50, 0, advance + 100, 700, 2, 0, 0x0101, 0x0100, 0, 0, 0, 0, 0, 0, 0);
  const name = Buffer.from(family, 'utf16le').swap16();
  const pairs = Object.entries(kern).flatMap(([pair, amount]) => [glyphOf(pair[0]), glyphOf(pair[1]), amount]);
  const tables = Object.entries({
    'OS/2': words(0, 0, weight, ...zeros(36)),
    cmap: Buffer.concat([
      words(0, 1, 3, 10, 0, 12, 12, 0),
      longs(16 + 12 * codes.length, 0, codes.length, ...codes.flatMap((code, i) => [code, code, i + 1])),
    ]),
    glyf: each(() => outline),
    head: words(1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(12), italic ? 2 : 0, 0, 0, 0, 0),
    hhea: words(1, 0, 800, -200, ...zeros(13), count),
    hmtx: each(() => words(advance, -50)),
    kern: words(0, 1, 0, 14 + 2 * pairs.length, 1, pairs.length / 3, 0, 0, 0, ...pairs),
    loca: words(...zeros(count + 1).map((_, i) => (i * outline.length) / 2)),
    maxp: words(0, 0x5000, count),
    name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
  });
  let start = offset + 12 + 16 * tables.length;
  const records = tables.map(([tag, table]) => {
    start += table.length;
    return Buffer.concat([Buffer.from(tag), longs(0, start - table.length, table.length)]);
  });
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...records, ...tables.map(([, table]) => table)]);
}

export function tinyCollection(first, second) {
  const header = 20;
  const one = tinyFont({ ...first, offset: header });
  const two = tinyFont({ ...second, offset: header + one.length });
  return Buffer.concat([Buffer.from('ttcf'), longs(0x10000, 2, header, header + one.length), one, two]);
}
