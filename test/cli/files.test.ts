import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { command } from './command';
import { SAMPLES } from './samples';

const root = fs.mkdtempSync(join(tmpdir(), 'edgelabel-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

function newFolder() {
  const folder = fs.mkdtempSync(join(root, 'case-'));
  return (...names) => join(folder, ...names);
}

async function refusalOf(args, input) {
  const { status, stdout, stderr } = await command(args, input);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  return stderr;
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const declaring = (encoding) => SAMPLES.graphml.replace('UTF-8', encoding);

describe('files as people save them', () => {
  describe.each(Object.keys(SAMPLES))('%s', (format) => {
    test.each([
      ['a byte-order mark', (text) => `\ufeff${text}`],
      ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
      ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
      ['unmarked UTF-16LE', (text) => utf16(text)],
      ['unmarked UTF-16BE', (text) => utf16(text).swap16()],
      ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
      ['blank lines first', (text) => `\n\n${text}`],
      ['gzip', (text) => gzipSync(text)],
    ])('with %s', async (_, save) => {
      const { stdout, stderr } = await command('place -', save(SAMPLES[format]));
      expect({ status: 0, stdout: stdout.replaceAll('\r', ''), stderr }).toEqual(
        await command('place -', SAMPLES[format]),
      );
    });
  });

  test.each([
    ['Windows-1252', windows1252(declaring('windows-1252'))],
    ['UTF-16', utf16(`\ufeff${declaring('UTF-16')}`)],
    ['UTF-16, wrongly', declaring('utf-16')],
  ])('XML that declares %s comes out as UTF-8, and says so', async (_, bytes) => {
    expect(await command('place -', bytes)).toEqual(await command('place -', SAMPLES.graphml));
  });

  test('an encoding that nothing marks is not guessed', async () => {
    const bytes = windows1252(SAMPLES.scene);
    expect(await refusalOf('place -', bytes)).toMatch(/line \d\d is not UTF-8 text; .* --encoding windows-1252/);
    expect(await command('place - --encoding cp1252', bytes)).toEqual(await command('place -', SAMPLES.scene));
  });

  test('numbers as strings, and null for an absent field', async () => {
    const loose = SAMPLES.scene.replace(/: (\d+)/g, ': "$1"').replace('"nodes"', '"bounds": null, "nodes"');
    expect(await command('place -', loose)).toEqual(await command('place -', SAMPLES.scene));
  });
});

describe('what is not a diagram', () => {
  test.each([
    ['', /standard input: it is empty/],
    ['/* a\ncomment */\n// more\nstrict graph TD {} graph { a [label="}{"] }', /the source holds 2 graphs/],
    ['{"bb":"0,0,1,1"}\n{"bb":"0,0,1,1"}', /line 2, column 1: a second document starts there, as dot prints/],
    ['graph TD\n  a{choice} --> b', /Mermaid source/],
    ['---\ntitle: x\n---\n%% note\nstateDiagram-v2', /Mermaid source/],
    ['<?xml version="1.0"?><svg/>', /the SVG is not as Graphviz \(dot -Tsvg\) or Mermaid saves it/],
    ['<html><svg/></html>', /root element is <html>; pass the <svg> element alone/],
    ['<svg><g class="graph"></svg>', /the XML is malformed at line 1/],
    ['<gexf/>', /root element is "gexf"/],
    ['<mxfile/>', /the mxfile has no diagram/],
    [Buffer.from('89504e470d0a1a0a', 'hex'), /it is a PNG; from draw.io, save a .drawio or export a .drawio.svg/],
    ['a,b\n1,2', /it starts with "a,b\\n1,2"; expected a scene/],
    ['[1]', /the JSON is an array of 1/],
    ['{"labels":[]}', /it is a layout/],
    ['{"nodes":[],\n"edges":[],}', /malformed at line 2, column 11: it has a comma before/],
    ['// note\n{}', /line 1, column 1: it has a comment/],
    ['{"I/\\"N":\n NaN}', /line 2, column 2: it has NaN/],
    ['{"a" 1, NaN}', /line 1, column 6: Expected ':'/],
    ['```json\n{}\n```', /Markdown code block/],
    ['{"nodes":[{"id":12345678901234567891}]}', /line 1, column 17 has too many digits/],
    ['{"edges":[{"id":"e","points":[{"x":null}]}]}', /edges\[0\]\.points\[0\]\.x is null; expected a finite number/],
    ['{"id":"root","children":[{"id":"a","width":9,"height":9}]}', /run elk\.layout first/],
    [declaring('klingon'), /the encoding "klingon" is unknown/],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
    [gzipSync('{}').subarray(0, 12), /gzip data is damaged/],
    ['['.repeat(100_000), /nested deeper than the limit of 200/],
  ])('case %# names its cause', async (input, message) => {
    expect(await refusalOf('place -', input)).toMatch(message);
  });

  test('a missing file and a folder', async () => {
    expect(await refusalOf(['place', join(root, 'none')])).toMatch(/cannot read .*none: no such file or directory/);
    expect(await refusalOf(['place', root])).toMatch(/cannot read .*: it is a folder/);
  });

  test('a file past the limit is not read, and an endless stream only up to it', async () => {
    const file = newFolder()('sparse');
    fs.writeFileSync(file, '');
    fs.truncateSync(file, 2 ** 28 + 1);
    expect(await refusalOf(['place', file])).toMatch(/larger than the limit of 256 MiB/);
    const chunk = Buffer.alloc(2 ** 20);
    const endless = new Readable({ read: () => endless.push(chunk) });
    expect(await refusalOf('place -', endless)).toMatch(/standard input is larger than the limit/);
  });
});

describe('-o', async () => {
  const { stdout: placed } = await command('place -', SAMPLES.graphml);
  const placeInto = (file) => command(['place', '-', '-o', file], SAMPLES.graphml);
  const read = (file) => fs.readFileSync(file, 'utf8');

  test('replaces the input itself in one step, and keeps its mode', async () => {
    const at = newFolder();
    fs.writeFileSync(at('a'), SAMPLES.graphml);
    fs.chmodSync(at('a'), 0o660);
    const openedBefore = fs.openSync(at('a'), 'r');
    expect(await command(['place', at('a'), '-o', at('a')])).toMatchObject({ status: 0, stdout: '' });
    expect([read(at('a')), read(openedBefore)]).toEqual([placed, SAMPLES.graphml]);
    expect([fs.statSync(at('a')).mode & 0o777, fs.readdirSync(at())]).toEqual([0o660, ['a']]);
    fs.closeSync(openedBefore);
  });

  test('writes through links, also to a file that is not there yet', async () => {
    const at = newFolder();
    fs.mkdirSync(at('deep/er'), { recursive: true });
    fs.symlinkSync('deep/er', at('folder'));
    fs.symlinkSync('../target', at('deep/er/second'));
    fs.symlinkSync('folder/second', at('first'));
    await placeInto(at('first'));
    expect([read(at('deep/target')), fs.readlinkSync(at('first'))]).toEqual([placed, 'folder/second']);
  });

  test('appends to a descriptor that is open already', async () => {
    const file = newFolder()('log');
    const descriptor = fs.openSync(file, 'a');
    fs.writeSync(descriptor, 'kept\n');
    await placeInto(`/dev/fd/${descriptor}`);
    fs.closeSync(descriptor);
    expect(read(file)).toBe(`kept\n${placed}`);
  });

  test('leaves the old file if the input is wrong', async () => {
    const file = newFolder()('out');
    fs.writeFileSync(file, 'old');
    await refusalOf(['place', '-', '-o', file], '{');
    expect(read(file)).toBe('old');
  });

  test('says why it cannot write, and leaves nothing behind', async () => {
    const at = newFolder();
    fs.symlinkSync('loop', at('loop'));
    expect((await placeInto(at('none/out'))).stderr).toMatch(/cannot write .*: no such file or directory/);
    expect((await placeInto(at())).stderr).toMatch(/cannot write .*: it is a folder/);
    expect((await placeInto(at('loop'))).stderr).toMatch(/cannot write .*: too many symbolic links/);
    expect(fs.readdirSync(at())).toEqual(['loop']);
  });

  test('takes SVG and gzip from the name', async () => {
    const at = newFolder();
    await placeInto(at('a.svg'));
    await placeInto(at('a.graphmlz'));
    expect(read(at('a.svg'))).toMatch(/^<svg/);
    expect(String(gunzipSync(fs.readFileSync(at('a.graphmlz'))))).toBe(placed);
  });
});
