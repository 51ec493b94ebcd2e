import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fitText } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { webFont } from '../measure/package-fonts';
import { byTag, parseSvg, sceneWith } from '../render/svg-tree';
import { command } from './command';
import { SAMPLES } from './samples';

const folder = mkdtempSync(join(tmpdir(), 'edgelabel-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const fonts = [400, 700].map((weight) => webFont('inter', 'latin', weight));
const fontFlags = fonts.flatMap((font, i) => ['--font', saved(`inter-${i}.woff2`, font)]);
const label = { text: 'parcel leaves depot', style: { fontFamily: 'Inter', fontWeight: 700 } };
const place = (flags, input = JSON.stringify(sceneWith(label))) => command(['place', '-', ...flags], input);

test('it warns of a guessed width and of cut text, unless it is quiet', async () => {
  const flags = ['--max-width', '5em', '--max-lines', '1'];
  expect((await place(flags)).stderr.split('\n').slice(0, 2)).toEqual([
    'edgelabel: warning: the width of 1 label ("l") is a guess; give the files of the fonts with --font',
    'edgelabel: warning: the text of 1 label ("l") is cut off; allow more lines, width or height',
  ]);
  expect((await place([...flags, '-q'])).stderr).toBe('');
});

test('--font measures with the files, and then nothing is a guess', async () => {
  const { stdout, stderr } = await place(fontFlags);
  const { width } = fitText(label.text, { style: label.style, measurer: await FontTextMeasurer.load(fonts) });
  expect([JSON.parse(stdout).labels[0].width, stderr.includes('warning')]).toEqual([width, false]);
});

test.each([undefined, SAMPLES.graphml])(
  '--outlines leaves no text in the picture of a scene or of a host: %#',
  async (input) => {
    const root = parseSvg((await place([...fontFlags, '--to', 'svg', '--outlines'], input)).stdout);
    expect([byTag(root, 'text'), byTag(root, 'g').some(({ attributes }) => attributes.role)]).toEqual([[], true]);
  },
);

test('--crop and --css reach the picture, in any encoding of the sheet that is marked', async () => {
  const css = 'g > text { font-family: "Größe" }';
  const file = saved('look.css', Buffer.from(`\ufeff${css}`, 'utf16le'));
  const root = parseSvg((await place(['--to', 'svg', '--crop', '-5 0 80 60', '--css', file])).stdout);
  expect([root.attributes.viewBox, byTag(root, 'style')[0].text]).toEqual(['-5 0 80 60', css]);
});

test.each([
  [['--font', join(folder, 'absent.ttf')], 'cannot read'],
  [[...fontFlags, '--font', saved('page.ttf', '<html>')], 'page.ttf is not a font'],
  [['--font', '-'], 'standard input can be read only once'],
  [['--to', 'svg', '--outlines'], 'add --font FILE'],
  [['--to', 'svg', '--crop', '0 0 9'], '--crop is "0 0 9"; expected four numbers'],
  [['--to', 'svg', '--crop', '0 0 9 x'], '--crop.height is "x"'],
  [['--css', 'look.css'], '--css is for pictures'],
  [['--font-size', '2vw'], '--font-size is "2vw"'],
  [fontFlags, '--font is for scenes', SAMPLES.elk],
])('%j is refused', async (flags, message, input) => {
  expect(await place(flags, input)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
