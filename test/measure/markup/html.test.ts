import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitText } from '../../../src/measure';
import { htmlToRuns, markdownToRuns } from '../../../src/measure/markup';

const textOf = (html) =>
  htmlToRuns(html)
    .map(({ text }) => text)
    .join('');

test.each([
  ['<b>a</b>', { fontWeight: 'bold' }],
  ['<STRONG><em>a', { fontWeight: 'bold', fontStyle: 'italic' }],
  ['<u>a</u>', { underline: true }],
  ['<code>a</code>', { fontFamily: "'Courier New', monospace" }],
  ['<sub>a</sub>', { script: 'sub' }],
  ['<big><big>a', { fontSize: '1.44em' }],
  ['<font point-size="24"><sup>a', { script: 'super', fontSize: 20 }],
  ["<font color=#f00 face='Inter, serif' size=+1>a", { color: '#f00', fontFamily: 'Inter, serif', fontSize: 18 }],
  [
    '<span title="x > y" style="COLOR: rgb(0, 0, 9); font-size: 9pt; font-weight: 600">a',
    { color: 'rgb(0, 0, 9)', fontSize: 12, fontWeight: 600 },
  ],
  ['<i><span style="font-style:normal; text-decoration:underline">a', { fontStyle: 'normal', underline: true }],
  ['<font color="url(file.svg#a)" face="a;}" size="huge" style="font-size: -3px">a', {}],
  ['<b/></i><b><i></b>a', {}],
])('%s has its style', (html, style) => {
  expect(htmlToRuns(html)).toEqual([{ text: 'a', ...style }]);
});

test.each([
  [' a \n <b> b </b> c ', 'a b c'],
  ['a<br>b<BR/> <br align="left"/>c<br>', 'a\nb\n\nc'],
  ['<div>a</div><div><br></div><p>b</p>', 'a\n\nb'],
  ['<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>', 'a b\nc'],
  ['a <blink onclick="x()">b</blink><img src=x> <a href="y">c</a>', 'a b c'],
  ['a<script>x()</script><style>b {}</style><!-- <b> -->b', 'ab'],
  ['1 < 2 <3 a<b', '1 < 2 <3 a<b'],
  ['&lt;b&gt; &amp;lt; &#233;&#xe9;&eacute; &Omega;&pi;&nbsp;', '<b> &lt; ééé Ωπ\u00a0'],
  ['&unheard; &#0; &#xd800; &#1e3;', '&unheard; &#0; &#xd800; &#1e3;'],
  ['', ''],
])('%j shows %j', (html, text) => {
  expect(textOf(html)).toBe(text);
});

test('neighbours of one style are one run, and a space keeps the style it was written in', () => {
  expect(htmlToRuns('<b>a</b><strong>b</strong> <u>c </u> d')).toEqual([
    { text: 'ab', fontWeight: 'bold' },
    { text: ' ' },
    { text: 'c ', underline: true },
    { text: 'd' },
  ]);
});

test('any markup gives runs that can be set', () => {
  const unit = fc.constantFrom(
    ...'<>/="&;* _`\\\na',
    '<b>',
    '</b>',
    '<big>',
    '<sub>',
    '<br>',
    '<font size=',
    '<p style="font-size:',
    '9em',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), (markup) =>
      [htmlToRuns, markdownToRuns].every((read) => Number.isFinite(fitText(read(markup)).width)),
    ),
  );
});

test('what is no string is refused', () => {
  expect(() => htmlToRuns({})).toThrow('html is an object; expected a string');
  expect(() => markdownToRuns()).toThrow('markdown is missing; expected a string');
});
