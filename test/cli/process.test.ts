// The bundled command in a shell: pipes, exit statuses, and the commands of its page.
import { spawnSync } from 'node:child_process';
import { cpSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { flagsOf } from '../../src/cli/flags';
import { codeBlocks, ROOT } from '../support/doc-examples';
import { DOT, SAMPLES } from './samples';

const folder = mkdtempSync(join(tmpdir(), 'edgelabel-'));
const bin = join(folder, 'bin');
afterAll(() => rmSync(folder, { recursive: true }));

/** Graphviz's programs, on its WebAssembly build. */
const graphviz = (engine) => `#!/usr/bin/env node
const args = process.argv.slice(2);
const source = require('node:fs').readFileSync(args.find((arg) => arg[0] !== '-') ?? 0, 'utf8');
const values = (flag) => args.filter((arg) => arg.startsWith(flag)).map((arg) => arg.slice(2));
const [engine = '${engine}'] = values('-K');
require('node:fs').appendFileSync('runs.log', args.join(' ') + '\\n');
import(${JSON.stringify(join(ROOT, 'node_modules/@viz-js/viz/dist/viz.js'))})
  .then(({ instance }) => instance())
  .then((viz) => values('-T').forEach((format) => console.log(viz.renderString(source, { engine, format }))));
`;

beforeAll(async () => {
  mkdirSync(bin);
  const entryPoints = [join(ROOT, 'src/cli/main.ts')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: 'node',
    write: false,
    external: ['@viz-js/viz', 'harfbuzzjs', 'woff2-encoder'],
  });
  const programs = { edgelabel: outputFiles[0].text, dot: graphviz('dot'), neato: graphviz('nop2') };
  for (const [name, code] of Object.entries(programs)) writeFileSync(join(bin, name), code, { mode: 0o755 });
  const files = { 'scene.json': SAMPLES.scene, 'drawing.graphml': SAMPLES.graphml, 'elk.json': SAMPLES.elk };
  for (const [name, text] of Object.entries({ ...files, 'graph.gv': DOT })) writeFileSync(join(folder, name), text);
  cpSync(join(ROOT, 'test/adapters/saved-svg/mermaid/saved-file.11.svg'), join(folder, 'chart.svg'));
  cpSync(join(folder, 'drawing.graphml'), join(folder, 'crowded.graphml'));
});

function shell(script) {
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const options = { cwd: folder, env, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-ec', script], options);
  return { status, stdout, stderr };
}

const blocks = ['docs/cli.md', 'docs/graphml.md', 'docs/graphviz.md', 'docs/mermaid.md'].flatMap((page) =>
  codeBlocks(page, 'sh').map((block) => ({ page, ...block })),
);
test.each(blocks)('the commands at line $line of $page run', ({ code }) => {
  expect(shell(code)).toMatchObject({ status: 0 });
});

test.each(codeBlocks('docs/cli.md', 'console'))('the session at line $line of docs/cli.md is true', ({ code }) => {
  const commands = code.match(/^\$ .*\n/gm).map((line) => line.slice(2));
  const { stdout } = shell(`set +e; exec 2>&1\n${commands.join('')}`);
  expect(stdout).toBe(code.replace(/^\$ .*\n/gm, ''));
});

test('docs/cli.md names every flag', () => {
  const page = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
  const flags = Object.keys({ ...flagsOf('place'), ...flagsOf('check') });
  expect(flags.filter((flag) => !new RegExp(`--${flag}[ \`]`).test(page))).toEqual([]);
});

test('DOT source goes through one run of dot, with the engine that is asked for', () => {
  const { stdout } = shell(
    'rm -f runs.log; edgelabel place graph.gv -K circo -o "a b;c.svg"; cat runs.log "a b;c.svg"',
  );
  expect(stdout).toMatch(/^-Kcirco -Tsvg -Tjson\n<\?xml.*>third<\/text>.*<\/svg>\n$/s);
});

test('DOT source is not replaced by its picture', () => {
  expect(shell('edgelabel place graph.gv -o graph.gv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.svg'),
  });
  expect(shell('cat graph.gv').stdout).toBe(DOT);
});

test('without dot and without viz-js, the command says how to get one', () => {
  const { status, stderr } = shell(`PATH=/nowhere '${process.execPath}' bin/edgelabel place graph.gv`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/put its dot on the PATH, or run npm install @viz-js/)]);
});

test('wrong input ends with one line and status 2', () => {
  expect(shell('echo { | edgelabel place -')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^edgelabel: standard input: the JSON is malformed.*\n$/),
  });
});

test('a large result arrives whole, and a reader that stops early is no error', () => {
  const edges = Array.from({ length: 1500 }, (_, id) => ({
    id,
    path: `M0 ${50 * id}h100`,
    labels: [{ id, width: 20, height: 10 }],
  }));
  writeFileSync(join(folder, 'large.json'), JSON.stringify({ edges }));
  expect(JSON.parse(shell('edgelabel place large.json | cat').stdout).labels).toHaveLength(1500);
  expect(shell('edgelabel place large.json -q | head -c 1')).toEqual({ status: 0, stdout: '{', stderr: '' });
});

test('-o writes into a named pipe, and leaves it a pipe', () => {
  const { stdout } = shell('mkfifo pipe; cat pipe & edgelabel place scene.json -o pipe; wait');
  expect([JSON.parse(stdout).labels.length, lstatSync(join(folder, 'pipe')).isFIFO()]).toEqual([2, true]);
});

test('a write that fails half way leaves the old file, and no draft', () => {
  const script = 'mkdir full; echo old > full/out; ulimit -f 1; edgelabel place crowded.graphml -o full/out';
  expect(shell(script)).toMatchObject({ status: 2, stderr: 'edgelabel: cannot write full/out: file too large\n' });
  expect(shell('ls -A full; cat full/out').stdout).toBe('out\nold\n');
});
