import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { BUNDLED, licenceOf } from '../../scripts/notices';
import { placeLabels } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { renderSvg } from '../../src/render';
import tsconfig from '../../tsconfig.json';
import { tinyFont } from '../measure/font/tiny-font';
import { ROOT } from '../support/doc-examples';

// Only this entry needs other packages to load.
const REACT_ENTRY = 'edgelabel/react';
const ENTRIES = Object.keys(tsconfig.compilerOptions.paths).filter((entry) => entry !== REACT_ENTRY);
const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

// Path data and wrapped text that is not ASCII reach the bundled libraries.
const scene = JSON.parse(readFileSync(join(ROOT, 'examples/order.scene.json'), 'utf8'));
scene.edges.push({
  id: 'arc',
  path: 'M0 0a90 90 0 0 1 200 0',
  labels: [{ id: 'cjk', text: '发送，请求', maxWidth: 30 }],
});
const asJSON = (value) => JSON.parse(JSON.stringify(value));
const layout = asJSON(placeLabels(scene));

const scratch = mkdtempSync(join(tmpdir(), 'edgelabel-'));
const tarball = join(scratch, `edgelabel-${manifest.version}.tgz`);
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

beforeAll(() => run(ROOT, 'npm', 'pack', '--pack-destination', scratch));
afterAll(() => rmSync(scratch, { recursive: true }));

test('publint finds nothing', async () => {
  expect(await run(ROOT, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
});

test('the types resolve in every way that TypeScript has', async () => {
  expect(await run(ROOT, tool('attw'), tarball)).toContain('No problems found');
});

test('each bundled library has its licence notice', () => {
  const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
  const maps = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((file) => file.endsWith('.map'));
  const sources = maps.flatMap((file) => JSON.parse(read(file)).sources);
  const found = sources.flatMap((source) => /node_modules\/([^/]+)/.exec(source)?.[1] ?? []);
  expect([...new Set([...found, 'bidi-js', 'linebreak', 'svgpath'])].sort()).toEqual(BUNDLED);
  for (const name of BUNDLED) {
    const licence = licenceOf(name);
    expect(read('THIRD-PARTY-NOTICES.txt')).toContain(licence);
    expect(read('edgelabel.min.js')).toContain(licence);
  }
});

test('an error leads back to its line in the source', async () => {
  const program = "import('./dist/index.js').then((m) => m.placeLabels({})).catch((e) => console.log(e.stack))";
  expect(await run(ROOT, 'node', '--enable-source-maps', '-e', program)).toMatch(/src\/scene\/read-scene\.ts:\d+/);
});

test('the code is ASCII, so it runs on a page of any encoding', () => {
  const scripts = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((file) => /\.c?js$/.test(file));
  expect(scripts.filter((file) => readFileSync(join(ROOT, 'dist', file)).some((byte) => byte > 127))).toEqual([]);
});

// The git URL gives the last commit, without changes that are not committed.
describe.each([
  ['npm pack', tarball],
  ['a git URL', `git+${pathToFileURL(ROOT)}`],
])('installed from %s', (name, source) => {
  const project = join(scratch, name);
  const inProject = (...command) => run(project, ...command);
  const loadEntries = async (format) => JSON.parse(await inProject('node', 'use-entries.cjs', format, ...ENTRIES));

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    writeFileSync(join(project, 'scene.json'), JSON.stringify(scene));
    writeFileSync(join(project, 'font.ttf'), tinyFont());
    for (const file of ['use-entries.cjs', 'use-react.cjs', 'use-worker.mjs']) {
      copyFileSync(join(import.meta.dirname, file), join(project, file));
    }
    await inProject('npm', ...INSTALL, source);
  });

  test.each(['import', 'require'])('every entry works by %s as its source does', async (format) => {
    const names = {};
    for (const entry of ENTRIES) {
      names[entry] = Object.keys(await import(join(ROOT, tsconfig.compilerOptions.paths[entry][0]))).sort();
    }
    expect(await loadEntries(format)).toEqual({
      names,
      layout,
      svg: renderSvg(scene, layout),
      oneErrorClass: true,
      oneModelClass: true,
      classNames: ['EdgeLabelError', 'EdgePathLabelModel'],
      font: expect.stringContaining('npm install harfbuzzjs'),
      schema: 'edgelabel scene',
    });
  });

  test('the command runs', async () => {
    const command = join(project, 'node_modules/.bin/edgelabel');
    expect(await inProject(command, '--version')).toBe(`${manifest.version}\n`);
    expect(JSON.parse(await inProject(command, 'place', 'scene.json'))).toEqual(layout);
  });

  test('it runs in a worker thread', async () => {
    expect(JSON.parse(await inProject('node', 'use-worker.mjs'))).toEqual(layout);
  });

  test('its types compile from both formats, with no other package', async () => {
    const imports = ENTRIES.map((entry, i) => `import * as e${i} from '${entry}';`);
    const program = `${imports.join('\n')}\nexport const width: number = e0.placeLabels({ nodes: [], edges: [] }).bounds.width;`;
    const files = ['typed.mts', 'typed.cts'];
    for (const file of files) writeFileSync(join(project, file), program);
    const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022'];
    expect(await inProject(tool('tsc'), ...flags, ...files)).toBe('');
  });

  test('with the optional harfbuzzjs, font files are measured in both formats', async () => {
    await inProject('npm', ...INSTALL, join(ROOT, 'node_modules/harfbuzzjs'));
    const { width } = (await FontTextMeasurer.load([tinyFont()])).measure('A', {});
    for (const format of ['import', 'require']) expect((await loadEntries(format)).font).toBe(width);
  });

  test('the command says how to read WOFF2, and reads it once the optional woff2-encoder is there', async () => {
    const font = join(ROOT, 'node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2');
    const args = ['place', 'scene.json', '--font', font, '--to', 'svg', '--outlines'];
    const place = () => inProject(join(project, 'node_modules/.bin/edgelabel'), ...args);
    await expect(place()).rejects.toThrow('npm install woff2-encoder');
    await inProject('npm', ...INSTALL, `woff2-encoder@${manifest.devDependencies['woff2-encoder']}`);
    expect(await place()).toContain('role="img"');
  });

  test('the command says how to route the edges of draw.io, and routes them once the optional maxGraph is there', async () => {
    const box = (id, x, y) =>
      `<mxCell id="${id}" vertex="1" parent="1"><mxGeometry x="${x}" y="${y}" width="40" height="40" as="geometry"/></mxCell>`;
    const edge = `<mxCell id="ab" value="yes" style="edgeStyle=orthogonalEdgeStyle" edge="1" parent="1" source="a" target="b">
      <mxGeometry relative="1" as="geometry"/></mxCell>`;
    const cells = `<mxCell id="0"/><mxCell id="1" parent="0"/>${box('a', 0, 0)}${box('b', 200, 100)}${edge}`;
    writeFileSync(join(project, 'a.drawio'), `<mxGraphModel><root>${cells}</root></mxGraphModel>`);
    const args = ['place', 'a.drawio', '--to', 'layout'];
    const place = () => promisify(execFile)(join(project, 'node_modules/.bin/edgelabel'), args, { cwd: project });
    expect((await place()).stderr).toContain('npm install @maxgraph/core');
    await inProject('npm', ...INSTALL, `@maxgraph/core@${manifest.peerDependencies['@maxgraph/core']}`);
    expect(JSON.parse((await place()).stdout).labels.map(({ id }) => id)).toEqual(['ab']);
  });

  test('React is not installed with it, and once it is there the component renders on a server', async () => {
    expect(readdirSync(join(project, 'node_modules')).filter((name) => /react|xyflow/.test(name))).toEqual([]);
    const peers = ['react', 'react-dom', '@xyflow/react', '@types/react'];
    await inProject('npm', ...INSTALL, ...peers.map((peer) => `${peer}@${manifest.devDependencies[peer]}`));
    for (const format of ['import', 'require']) {
      expect(await inProject('node', 'use-react.cjs', format)).toContain('<span hidden=""></span>');
    }
    const program = `import { PlacedLabels } from '${REACT_ENTRY}';\nexport const a = <PlacedLabels effort="fast" />;`;
    writeFileSync(join(project, 'typed.tsx'), program);
    const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', '--jsx', 'react-jsx'];
    expect(await inProject(tool('tsc'), ...flags, 'typed.tsx')).toBe('');
  });
});
