import { expect, test } from 'vitest';
import { findLineBreaks } from '../../src/measure/line-breaks';

// A "¦" marks each place where a line may start.
test.each([
  '',
  'two  ¦words',
  'read-¦only ¦-5 ¦1-¦2 ¦-¦-¦flag',
  'https://example.org/a/b?¦c=d&e',
  'call(x) ¦a=¦[1] ¦( ¦a ¦!',
  'yes¦—¦no',
  '3–¦4 ¦–x',
  'col·(legi)',
  '10\xa0kg ¦a\u2060-\u2060b ¦a\u200b¦b ¦a\xad¦b',
  '发¦送，¦「请¦求」',
  'チ¦ェ¦ッ¦ク¦ー',
  'ภาษา¦ไทย',
  'é\t¦b',
])('%j', (marked) => {
  const text = marked.replaceAll('¦', '');
  const parts = [0, ...findLineBreaks(text)].map((start, i, starts) => text.slice(start, starts[i + 1]));
  expect(parts.join('¦')).toBe(marked);
});
