import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { placeLabels } from 'edgelabel';
import { placeDagreLabels } from 'edgelabel/dagre';
import { placeElkLabels } from 'edgelabel/elk';
import { placeGraphmlLabels } from 'edgelabel/graphml';
import { placeGraphvizLabels } from 'edgelabel/graphviz';
import { renderSvg } from 'edgelabel/svg';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { version } from '../../package.json';
import { flagsOf } from '../../src/cli/flags';
import { withProgress } from '../../src/cli/streams';
import { label, pair } from '../adapters/graphml/yed';
import { command, sink } from './command';
import { SAMPLES, SCENE } from './samples';

const folder = mkdtempSync(join(tmpdir(), 'edgelabel-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const plain = (value) => JSON.parse(JSON.stringify(value));
const jsonOf = async (args, input) => JSON.parse((await command(args, input)).stdout);
function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('formats', () => {
  test.each([
    ['scene', placeLabels],
    ['dagre', placeDagreLabels],
    ['elk', placeElkLabels],
    ['graphviz', placeGraphvizLabels],
  ])('%s gives what the library gives', async (format, place) => {
    expect(await jsonOf('place -', SAMPLES[format])).toEqual(plain(place(JSON.parse(SAMPLES[format]))));
  });

  test('GraphML gives what the library gives', async () => {
    expect(await command('place -', SAMPLES.graphml)).toEqual({
      status: 0,
      stdout: placeGraphmlLabels(SAMPLES.graphml),
      stderr: 'edgelabel: 2 labels: 1 clean before, 2 after; 1 legible before, 2 after; 1 moved\n',
    });
  });

  // The SVG of a picture is that picture.
  test.each(Object.keys(SAMPLES).filter((format) => format !== 'drawio-svg'))(
    '%s becomes a scene, a layout and a picture that agree',
    async (format) => {
      const [scene, layout] = [
        await jsonOf('place - --to scene', SAMPLES[format]),
        await jsonOf('place - --to layout', SAMPLES[format]),
      ];
      expect((await command('place - --to svg', SAMPLES[format])).stdout).toBe(renderSvg(scene, layout));
    },
  );

  test("a host's indentation is kept", async () => {
    expect((await command('place -', SAMPLES.dagre)).stdout).toMatch(/^\{\n "/);
    expect((await command('place -', SAMPLES.elk)).stdout).toMatch(/^\{"[^\n]*\n$/);
  });

  test.each([
    '{"nodes":[],"edges":[]}',
    '{"id":"root"}',
    '{"options":{"multigraph":false},"nodes":[],"edges":[]}',
    '<graphml><graph/></graphml>',
  ])('the empty diagram %s is fine', async (text) => {
    expect(await command('place -', text)).toMatchObject({ status: 0, stderr: 'edgelabel: no edge labels\n' });
  });

  test('--from overrides the content', async () => {
    expect((await command('place - --from scene', SAMPLES.dagre)).stderr).toMatch(/nodes\[0\]\.id is missing/);
  });
});

describe('flags', () => {
  test.each([
    ['--effort fast', { effort: 'fast' }],
    ['--side below --strict-side --distance=9', { preferences: { side: 'below', strictSide: true, distance: 9 } }],
    ['--along .2 --rotate always', { preferences: { along: 0.2, rotate: 'always' } }],
    ['--bend', { preferences: { bend: true } }],
    ['--clearance 9 --hide --rewrap', { preferences: { clearance: 9, hide: true, rewrap: true } }],
    ['--weight node=0 --weight side=2', { preferences: { weights: { node: 0, side: 2 } } }],
  ])('%s', async (flags, options) => {
    expect(await jsonOf(`place - ${flags}`, SAMPLES.scene)).toEqual(plain(placeLabels(SCENE, options)));
  });

  test.each([
    [['--model', 'slider'], { model: 'slider' }],
    [['--model', '{"type":"discrete","distance":7}'], { model: { type: 'discrete', distance: 7 } }],
    [['--font-size', '20', '--padding', '1 5'], { labelDefaults: { style: { fontSize: 20 }, padding: [1, 5] } }],
    [['--max-width', '40', '--max-lines', '1'], { labelDefaults: { maxWidth: 40, maxLines: 1 } }],
  ])('%j', async (flags, fields) => {
    expect(await jsonOf(['place', '-', ...flags], SAMPLES.scene)).toEqual(plain(placeLabels({ ...SCENE, ...fields })));
  });

  test('the options of a picture', async () => {
    const { stdout } = await command('place - --to svg --theme dark --margin 0 --width 99 --debug', SAMPLES.scene);
    expect(stdout).toBe(renderSvg(SCENE, placeLabels(SCENE), { theme: 'dark', margin: 0, width: 99, debug: true }));
  });

  test('--previous takes a layout', async () => {
    const previous = placeLabels(SCENE, { preferences: { side: 'right' } });
    const { stdout, stderr } = await command(
      ['place', '-', '--side', 'right', '--previous', saved('previous.json', JSON.stringify(previous))],
      SAMPLES.scene,
    );
    expect(JSON.parse(stdout)).toEqual(plain(previous));
    expect(stderr).toBe('edgelabel: 2 labels: 2 clean before, 2 after; 2 legible before, 2 after; 0 moved\n');
  });

  test("--previous takes an earlier result in a host's format, and --fresh none", async () => {
    const earlier = (await command('place - --fresh --along 0.25', SAMPLES.graphml)).stdout;
    expect(earlier).not.toBe(placeGraphmlLabels(SAMPLES.graphml));
    const again = await command(['place', '-', '--previous', saved('earlier', earlier)], SAMPLES.graphml);
    expect(again.stderr).toMatch(/; 0 moved/);
  });

  test.each([
    [[], /no command/],
    ['scene.json', /unknown command "scene.json"; expected place or check/],
    ['palce -', /did you mean place\?/],
    ['place', /no input file/],
    ['place a b', /"b" is one file too many/],
    ['place - --efort fast', /unknown option "--efort"; did you mean --effort\?/],
    ['place - --constructor', /unknown option/],
    ['place - --json', /--json is not an option of place/],
    ['place - --to', /--to needs a value/],
    ['place - -o --quiet', /-o needs a value/],
    ['place - --hide=no', /--hide is "no"; expected no value/],
    ['place - --to png', /--to is "png"; expected one of/],
    ['place - --along -1', /--along is "-1"; expected a number from 0 to 1/],
    ['place - --font-size 1,5', /--font-size is "1,5"/],
    ['place - --weight edge', /--weight is "edge"/],
    ['place - --weight edges=1', /the cost of --weight is "edges"/],
    ['place - --weight edge=x', /--weight edge is "x"/],
    ['place - --model smrt', /--model is "smrt"/],
    ['place - --theme dark', /--theme is for pictures; add --to svg/],
    ['place - --to svg --label-background x', /--label-background is "x"/],
    ['place - --to svg --scale 2 --width 9', /--scale contradicts/],
    ['place - --fresh --previous x', /--fresh contradicts --previous/],
    ['place - --previous -', /standard input can be read only once/],
    ['place - --rotate auto', /dagre cannot store what --rotate does/],
    ['place - --font-size 9', /--font-size is for scenes/],
    ['place - --to dot', /--to dot needs the JSON of Graphviz/],
  ])('%j is refused in one line', async (args, message) => {
    const result = await command(args, SAMPLES.dagre);
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^edgelabel: .*\n$/) });
    expect(result.stderr).toMatch(message);
  });

  test.each(['place', 'check'])('the help of %s names its every flag', async (name) => {
    for (const args of ['--help', `${name} -h`, `help ${name}`]) {
      const { status, stdout } = await command(args);
      expect([status, Object.keys(flagsOf(name)).filter((flag) => !stdout.includes(`--${flag} `))]).toEqual([0, []]);
    }
  });

  test('--version', async () => {
    expect(await command('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });
});

describe('standard error', () => {
  test('the summary of a scene compares with the midpoints', async () => {
    const { stderr } = await command('place -', SAMPLES.scene);
    expect(stderr).toBe('edgelabel: 2 labels: 1 clean before (at midpoints), 2 after; 1 legible before, 2 after\n');
  });

  test('warnings are few, and --quiet prints nothing', async () => {
    const text = pair(...Array(7).fill(label({ modelName: 'centered', x: 0, y: 0 })));
    const { stderr } = await command('place -', text);
    expect(stderr).toMatch(/^(edgelabel: warning: .*\n){5}edgelabel: and 2 more warnings\nedgelabel: 7 labels/);
    expect((await command('place - -q', text)).stderr).toBe('');
  });

  test.each([
    [true, '\r\x1b[Kedgelabel: placing labels, 50%\r\x1b[K'],
    [false, ''],
  ])('progress shows once a run is long, if on a terminal: %s', (isTTY, expected) => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    const stderr = sink(isTTY);
    withProgress({ stderr }, (onProgress) => {
      onProgress?.(0.1);
      now.mockReturnValue(1000);
      for (const share of [0.5, 0.501]) onProgress?.(share);
    });
    expect(stderr.text).toBe(expected);
  });

  test("users' text cannot command a terminal", async () => {
    const nasty = '\x1b[2J\x9b\u202e';
    const scene = SAMPLES.scene.replaceAll('größer', JSON.stringify(nasty).slice(1, -1));
    const results = [
      await command(['place', nasty]),
      await command('place -', `{${nasty}`),
      await command('place -', scene),
      await command(['check', '-', saved('none.json', '{"labels":[]}')], scene),
      await command('place -', pair(label({}, '\x9b\u202e')), { isTTY: true }),
    ];
    expect(results.map(({ status }) => status)).toEqual([2, 2, 0, 1, 0]);
    for (const { stdout, stderr } of results) expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  });
});

describe('check', () => {
  test("judges a host's own positions", async () => {
    expect(await command('check -', SAMPLES.graphml)).toEqual({
      status: 1,
      stdout: 'e0:0: defects: node (c); blemishes: cramped\n',
      stderr: 'edgelabel: 2 labels: 1 clean, 1 polished, 1 covered, 1 legible\n',
    });
    const placed = await command('check - --all', placeGraphmlLabels(SAMPLES.graphml));
    expect(placed).toMatchObject({ status: 0, stdout: 'e0:0: fine\ne1:0: fine\n' });
  });

  const layoutWith = (fields) => {
    const { labels } = placeLabels(SCENE);
    return JSON.stringify({ labels: [{ ...labels[0], ...fields }, labels[1]] });
  };
  test.each([
    ['covered', { cx: 170, cy: 30 }, [1, 1, 1, 0]],
    ['lost', { cx: null }, [1, 1, 1, 0]],
    ['detached', { cy: -90 }, [0, 1, 1, 0]],
    ['grazed', { cx: 90, cy: 15 }, [0, 0, 1, 0]],
    ['fine', {}, [0, 0, 0, 0]],
  ])('the status for a %s label, by --fail-on', async (_, fields, expected) => {
    const statuses = [];
    for (const level of ['covered', 'defects', 'blemishes', 'never']) {
      const args = ['check', saved('scene.json', SAMPLES.scene), '-', '--fail-on', level];
      statuses.push((await command(args, layoutWith(fields))).status);
    }
    expect(statuses).toEqual(expected);
  });

  test('--json has every label', async () => {
    expect(await jsonOf('check - --json', SAMPLES.graphml)).toMatchObject({
      labels: [{ id: 'e0:0', collisions: [{ kind: 'node', id: 'c' }] }, { defects: [] }],
      summary: { labels: 2, clean: 1 },
    });
  });

  test('wrong input has its own status, and names its file', async () => {
    expect(await command('check -', SAMPLES.scene)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('name a layout after it'),
    });
    const { status, stderr } = await command(['check', '-', saved('bad.json', '{"labels":3}')], SAMPLES.scene);
    expect([status, stderr]).toEqual([2, expect.stringContaining('bad.json: layout.labels is 3')]);
  });
});
