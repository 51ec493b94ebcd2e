import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completeMeasurer, MetricsTextMeasurer } from '../../src/measure';
import { wrapText } from '../../src/measure/wrap';
import { grid, textsOf } from './grid-measurer';

const wrap = (text, options) => completeMeasurer(grid).measureWrapped(text, {}, options);
const metrics = new MetricsTextMeasurer();
const FAMILY = '👩\u200d👩\u200d👦';

describe('breaking', () => {
  test.each([
    ['fills each line', 'aa bb cc dd e', { maxWidth: 50 }, ['aa bb', 'cc dd', 'e']],
    ['keeps one line with no limit', 'aa bb cc', {}, ['aa bb cc']],
    ['takes Infinity as no limit', 'aa bb', { maxWidth: Infinity, maxLines: Infinity }, ['aa bb']],
    ['starts a line at every kind of newline', 'a\nb\r\nc\rd\u2028e', {}, ['a', 'b', 'c', 'd', 'e']],
    ['keeps blank lines', 'a\n\n b \n', {}, ['a', '', 'b', '']],
    ['collapses spaces and tabs', '  a \t b   c ', { maxWidth: 30 }, ['a b', 'c']],
    ['breaks a long word on a line of its own', 'a bcdefgh i', { maxWidth: 40 }, ['a', 'bcde', 'fgh', 'i']],
    ['keeps a long word whole if asked', 'a bcdefgh i', { maxWidth: 40, wrap: 'whole-word' }, ['a', 'bcdefgh', 'i']],
    ['breaks anywhere by character', 'a bcdefgh i', { maxWidth: 40, wrap: 'character' }, ['a bc', 'defg', 'h i']],
    ['gives each grapheme a line if none fits', `a${FAMILY}e\u0301`, { maxWidth: 0 }, ['a', FAMILY, 'e\u0301']],
    ['shows a soft hyphen only at a break', 'ab\xadcd\xadef\xadgh', { maxWidth: 50 }, ['abcd-', 'efgh']],
    ['leaves room for that hyphen', 'ab\xadcd\xadef', { maxWidth: 40 }, ['ab-', 'cdef']],
    ['starts no line with a soft hyphen', 'abcd\xadef', { maxWidth: 40 }, ['abc', 'def']],
    ['does not break at a no-break space', 'a 1\xa0kg', { maxWidth: 50 }, ['a', '1\xa0kg']],
  ])('%s', (_, text, options, lines) => {
    expect(textsOf(wrap(text, options))).toEqual(lines);
  });

  test('gives the size, the unwrapped width and where each line came from', () => {
    expect(wrap(' aa  bb\r\nc', { maxWidth: 30 })).toEqual({
      width: 20,
      height: 60,
      unwrappedWidth: 50,
      truncated: false,
      estimated: false,
      lines: [
        { text: 'aa', width: 20, start: 1, end: 3 },
        { text: 'bb', width: 20, start: 5, end: 7 },
        { text: 'c', width: 10, start: 9, end: 10 },
      ],
    });
  });

  test('without findBreaks, still breaks at spaces, hyphens and between ideographs', () => {
    const lines = (text) => textsOf(wrapText(text, {}, { maxWidth: 0, wrap: 'whole-word' }, grid));
    expect(lines('on-call at -5')).toEqual(['on-', 'call', 'at', '-5']);
    expect(lines('发送，请求。')).toEqual(['发', '送，', '请', '求。']);
  });

  test('HTML mode keeps words whole, spaces lines by 1.5 and fills the width once it wraps', () => {
    expect(wrap('aa bb', { mode: 'html', maxWidth: 35 })).toMatchObject({ width: 35, height: 36 });
    expect(wrap('aa bb', { mode: 'html', maxWidth: 35, raw: true }).width).toBe(20);
    expect(wrap('aa bb', { mode: 'html', maxWidth: 90 }).width).toBe(50);
    expect(wrap('abcdef', { mode: 'html', maxWidth: 35 })).toMatchObject({ width: 60, height: 18 });
  });
});

describe('cutting off', () => {
  test.each([
    ['after the last allowed line', 'aa bb cc dd', { maxWidth: 60, maxLines: 1 }, ['aa bb…']],
    ['making room for the ellipsis', 'aa bb cc', { maxWidth: 50, maxLines: 1 }, ['aa b…']],
    ['with any string', 'aa bb cc', { maxWidth: 50, maxLines: 1, ellipsis: '...' }, ['aa...']],
    ['with none', 'abcdefgh', { maxWidth: 50, wrap: 'none', ellipsis: '' }, ['abcde']],
    ['each unwrapped line', 'abcdef\nab\nghijkl', { maxWidth: 40, wrap: 'none' }, ['abc…', 'ab', 'ghi…']],
    ['before a later paragraph', 'a\nb', { maxLines: 1 }, ['a…']],
    ['at the height', 'a b c', { maxWidth: 20, maxHeight: 59 }, ['a', 'b…']],
    ['everything, if no line is low enough', 'a', { maxHeight: 19 }, []],
    ['everything, if not even the ellipsis fits', 'abc', { maxWidth: 5, wrap: 'none' }, ['']],
    ['between graphemes', `a${FAMILY}b`, { maxWidth: 60, wrap: 'none' }, ['a…']],
  ])('%s', (_, text, options, lines) => {
    const wrapped = wrap(text, options);
    expect(textsOf(wrapped)).toEqual(lines);
    expect(wrapped.truncated).toBe(true);
  });

  test('losing only white space is not cutting off', () => {
    expect(wrap('a \n\n', { maxLines: 1 })).toMatchObject({ truncated: false, lines: [{ text: 'a' }] });
  });
});

describe('any text', () => {
  const pieces = ['a', 'AV', 'word', ' ', '  ', '-', '\n', '\t', '\xad', 'e\u0301', FAMILY, '🇯🇵', '中', 'שלום', 'น้ำ'];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  const modes = fc.constantFrom('word', 'whole-word', 'character');
  const visible = (text) => text.replace(/[\s\xad-]/g, '');

  test('loses nothing, and is cut only between graphemes', () => {
    fc.assert(
      fc.property(texts, fc.nat(150), modes, (text, maxWidth, mode) => {
        const { lines } = metrics.measureWrapped(text, {}, { maxWidth, wrap: mode });
        const boundaries = [...new Intl.Segmenter().segment(text)].map(({ index }) => index).concat(text.length);
        expect(visible(lines.map((line) => line.text).join(''))).toBe(visible(text));
        for (const { start, end } of lines) expect(boundaries).toEqual(expect.arrayContaining([start, end]));
      }),
    );
  });

  test('keeps within the limits, given room for one grapheme', () => {
    const limits = fc.record({
      maxWidth: fc.integer({ min: 25, max: 150 }),
      maxLines: fc.integer({ min: 1, max: 9 }),
      wrap: fc.constantFrom('word', 'character', 'none'),
    });
    fc.assert(
      fc.property(texts, limits, (text, options) => {
        const { width, lines } = metrics.measureWrapped(text, {}, options);
        expect(width).toBeLessThanOrEqual(options.maxWidth + 1 / 64);
        expect(lines.length).toBeLessThanOrEqual(options.maxLines);
      }),
    );
  });

  test('wraps the same at the width that it came to', () => {
    fc.assert(
      fc.property(texts, fc.nat(150), (text, maxWidth) => {
        const plain = text.replaceAll('\xad', '');
        const first = wrap(plain, { maxWidth: maxWidth + 80 });
        expect(textsOf(wrap(plain, { maxWidth: first.width }))).toEqual(textsOf(first));
      }),
    );
  });

  test('a long run of graphemes is segmented whole across windows', () => {
    const text = `a${`🇯🇵🇧🇷${FAMILY}`.repeat(100)}e${'\u0301'.repeat(700)}z`;
    const graphemes = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
    expect(textsOf(wrap(text, { maxWidth: 0 }))).toEqual(graphemes);
  });
});

test.each([
  ['words', 'some words ', () => 200],
  ['one long word', 'abcdefghijk', () => 200],
  ['ideographs', '用户提交订单后系统扣减', () => 200],
  ['two long lines', 'some words ', (length) => length * 6],
])('ten times the text (%s) measures about ten times the characters', (_, piece, widthFor) => {
  const work = (count) => {
    let measured = 0;
    const counting = {
      measure(text) {
        measured += text.length;
        return grid.measure(text);
      },
    };
    wrapText(piece.repeat(count), {}, { maxWidth: widthFor(piece.length * count) }, counting);
    return measured;
  };
  expect(work(2000) / work(200)).toBeLessThan(15);
});

test('bad options and a measurer that gives no number are refused', () => {
  expect(() => wrap('a', { maxwidth: 5 })).toThrow('did you mean "maxWidth"');
  expect(() => wrap('a', { maxLines: 0 })).toThrow('options.maxLines is 0');
  expect(() => wrapText('a', {}, {}, { measure: () => ({ width: Number.NaN, height: 1 }) })).toThrow('width is NaN');
});
