import { expect, test } from 'vitest';
import { htmlToRuns, markdownToRuns } from '../../../src/measure/markup';

test.each([
  ['**a** *b* _c_ __d__', '<b>a</b> <i>b</i> <i>c</i> <b>d</b>'],
  ['***a***', '<b><i>a</i></b>'],
  ['**a *b* c**', '<b>a <i>b</i> c</b>'],
  ['*a**b**c*', '<i>a<b>b</b>c</i>'],
  ['**a*', '*<i>a</i>'],
  ['2*3*4', '2<i>3</i>4'],
  ['2 * 3 * 4 and 0..* to 1..*', '2 * 3 * 4 and 0..* to 1..*'],
  ['snake_case_name ~~a~~', 'snake_case_name ~~a~~'],
  ['\\*a\\* \\<b> C:\\temp', '*a* &lt;b> C:\\temp'],
  ['`*a* <b> &amp;` `` ` ``', '<code>*a* &lt;b> &amp;amp;</code> <code>`</code>'],
  ['a ` b', 'a ` b'],
  ['a\nb\r\nc', 'a<br>b<br>c'],
  ['H<sub>2</sub>O &rarr; <blink>a</blink>', 'H<sub>2</sub>O → a'],
  ['a<script>**b**</script><!-- c -->', 'a'],
  ['a <b *c*', 'a &lt;b <i>c</i>'],
  ['[**a**](page.html) [guard] <mailto:a_b_c>', '<b>a</b> [guard] mailto:a_b_c'],
  ['# a', '# a'],
])('%j is %j', (markdown, html) => {
  expect(markdownToRuns(markdown)).toEqual(htmlToRuns(html));
});
