import { checkLayout } from 'edgelabel';
import { expect, test } from 'vitest';
import { edge, LIBRARY, node, oneEdge } from './editors/diagrams';
import { nodeOnScreen, painted } from './editors/page';
import { allNear, apart, countChanges, describeEditors, near } from './editors/suite';

const TURNED = { position: { distance: 0.5 }, flags: { keepGradient: true, ensureLegibility: true } };
const ODD_NODES = {
  nodes: [
    node('Desk', 510, 135, { width: 150, height: 260, title: true }),
    // It is drawn round other nodes, but has none embedded.
    node('Cellar', 290, 395, { width: 570, height: 100, title: true }),
    ...LIBRARY.nodes.map((item) => ({
      ...item,
      ...{ Reserved: { parent: 'Desk' }, Overdue: { round: true }, Repair: { angle: 30 } }[item.id],
    })),
  ],
  edges: LIBRARY.edges,
};
const ROLES = [{ text: 'owner', position: 0.04 }, { text: 'holds' }, { text: '0..*', position: -6 }, { text: 'signs' }];

const STYLES = {
  'the default settings': [LIBRARY, {}],
  'the other way of rendering': [LIBRARY, (host) => ({ async: host === 'joint' })],
  'a zoomed diagram': [LIBRARY, { zoom: 1.4 }],
  'a router and rounded corners': [LIBRARY, { router: 'manhattan', connector: 'rounded' }],
  'turned labels on smooth curves': [LIBRARY, { connector: 'smooth', ...TURNED }],
  'bare labels that start at their anchor': [LIBRARY, { bare: true, attrs: { textAnchor: 'start' } }],
  'turned, round and nested nodes': [ODD_NODES, {}],
  'several labels on an edge': [oneEdge({ labels: ROLES }, 60), {}],
};

describeEditors(['joint', 'x6'], (editor, host, version) => {
  const { show, install, run, boxes, flaws, dragNode, dragLabel } = editor;
  const save = () => run(() => app.save());
  function showStyle(name) {
    const [diagram, options] = STYLES[name];
    return show(diagram, typeof options === 'function' ? options(host) : options);
  }

  test.each(Object.keys(STYLES))('with %s, every label can be read, and nothing goes on after that', async (name) => {
    await showStyle(name);
    expect(await flaws()).not.toEqual([]);
    await install();
    expect(await flaws()).toEqual([]);
    const saved = await save();
    await run(() => labels.update());
    expect([await save(), await countChanges(editor.page)]).toEqual([saved, 0]);
  });

  test.each(['the default settings', 'the other way of rendering', 'a zoomed diagram'])(
    'with %s, no label is covered at any step of a drag',
    async (name) => {
      await showStyle(name);
      await install();
      const from = await nodeOnScreen(editor.page, 'Pick-up');
      const found = [];
      await dragNode('Pick-up', { x: 90, y: -70 }, { steps: 4, afterStep: async () => found.push(...(await flaws())) });
      expect((await nodeOnScreen(editor.page, 'Pick-up')).x).toBeGreaterThan(from.x + 60);
      expect([...found, ...(await flaws())]).toEqual([]);
    },
  );

  test('a diagram with nothing to mend is not written to', async () => {
    const positions = [0.3, { distance: 0.7, offset: 22 }, { distance: 50, offset: { x: 4, y: -18 } }, undefined];
    await show(oneEdge({ labels: positions.map((position, i) => ({ text: `no. ${i}`, position })) }));
    const saved = await save();
    await install();
    expect(await save()).toEqual(saved);
  });

  test.each([undefined, { distance: 0.5, offset: { x: 0, y: 16 } }])(
    'a label at %j makes way for a node that passes, and goes back afterwards',
    async (position) => {
      await show(oneEdge({ labels: [{ text: 'parcel', position }] }));
      await install();
      const home = (await boxes()).parcel;
      let farthest = 0;
      const afterStep = async () => {
        farthest = Math.max(farthest, apart((await boxes()).parcel, home));
      };
      await dragNode('stray', { x: 0, y: -300 }, { steps: 4, afterStep });
      expect(farthest).toBeGreaterThan(20);
      expect((await boxes()).parcel).toMatchObject(near(home));
      expect(JSON.stringify(await save())).not.toContain('edgelabel');
    },
  );

  test.each([
    ['rebound', 'borrowed'],
    ['damaged', 'rebound'],
  ])("the label %j stays the user's once dragged, also in a saved copy", async (id, other) => {
    await show(LIBRARY);
    await install();
    const placed = await boxes();
    // Onto another label, and so onto another edge.
    await dragLabel(id, { x: placed[other].cx - placed[id].cx, y: placed[other].cy - placed[id].cy });
    const dropped = await boxes();
    expect(apart(dropped[id], placed[other])).toBeLessThan(12);
    expect((await flaws()).filter((flaw) => flaw.endsWith('label'))).toEqual([]);
    await dragNode('Lost', { x: 40, y: 30 });
    const edited = await boxes();
    expect(edited[id]).toEqual(dropped[id]);

    await run((json) => app.load(json), await save());
    expect(await boxes()).toMatchObject(allNear(edited));
    await run((edge) => labels.unpinLabel(app.cell(edge)), id);
    expect(await flaws()).toEqual([]);
  });

  test('cells that come, go, hide or change their text are followed', async () => {
    await show({
      nodes: [node('a', 80, 100), node('b', 480, 100), node('c', 280, 100), node('d', 280, 300)],
      edges: [],
    });
    await install();
    const isHome = async () => Math.abs((await boxes()).go.cx - 280) < 3;
    await run((given) => app.addEdge(given), edge('a', 'b', 'go'));
    expect([await isHome(), await flaws()]).toEqual([false, []]);
    await run(() => app.setText('go', '<b>by</b> rail'));
    expect(await flaws()).toEqual([]);
    expect(await editor.page.locator('text', { hasText: '<b>by</b>' }).count()).toBe(1);
    await run(() => app.setLabels('go', [{ text: 'first' }, { text: 'second' }]));
    expect(await flaws()).toEqual([]);
    await run(() => app.setLabels('go', [{ text: 'go' }]));
    await run(() => app.hide('c'));
    expect(await isHome()).toBe(true);
    await run(() => app.moveBy('d', 0, -200));
    expect(await isHome()).toBe(false);
    await run(() => void app.cell('d').remove());
    expect(await isHome()).toBe(true);
  });

  test('a diagram that was hidden is placed when it is shown', async () => {
    await show(LIBRARY);
    await run(() => document.body.style.setProperty('display', 'none'));
    await install();
    await run(() => document.body.style.removeProperty('display'));
    expect(await flaws()).toEqual([]);
  });

  test("stopping puts back all labels but the user's", async () => {
    await show(LIBRARY, { position: 0.5 });
    const [before, saved] = [await boxes(), await save()];
    await install();
    await dragLabel('damaged', { x: 0, y: 50 });
    const { damaged } = await boxes();
    await run(() => app.stop());
    await dragNode('Lost', { x: 0, y: 0 }, { steps: 1 });
    expect(await boxes()).toEqual({ ...before, damaged });
    const others = ({ cells }) => cells.filter(({ id }) => id !== 'damaged');
    expect(others(await save())).toEqual(others(saved));
    await run(() => app.moveBy('Overdue', -110, -175));
    expect(await flaws()).toContain('borrowed: node');
  });

  test('preferences are followed', async () => {
    await show(oneEdge());
    await run(() => void app.install({ preferences: { side: 'below', along: 0.25, distance: 8 } }));
    const { cx, cy, height } = (await boxes()).parcel;
    expect(Math.abs(cx - 201)).toBeLessThan(2);
    // The edge is at 100, and its stroke is 2 px wide. Texts are measured to an eighth of a pixel.
    expect(Math.abs(cy - height / 2 - 108.5)).toBeLessThan(1 / 8);
  });

  test.each([false, true])(
    'a label is written exactly, on a curve and off its anchor; turned: %s',
    async (isTurned) => {
      await show(oneEdge({}, 200), { connector: 'smooth', attrs: { textAnchor: 'start' }, ...(isTurned && TURNED) });
      await run(() => void app.install({ preferences: { side: 'left', along: 0.3, distance: 8 } }));
      const { scene, layout } = await painted(editor.page);
      expect(Math.abs(checkLayout(scene, layout).labels[0].gap - 8.5)).toBeLessThan(0.4);
      expect(Math.abs(layout.labels[0].angle) > 0.2).toBe(isTurned);
    },
  );

  test('a turned label whose anchor is past the end of its edge keeps its angle', async () => {
    const nodes = [
      node('a', 100, 100),
      node('b', 230, 100),
      node('c', 165, 55, { width: 60, height: 70 }),
      node('d', 165, 145, { width: 60, height: 70 }),
    ];
    await show({ nodes, edges: [edge('a', 'b', 'a long way round')] }, { ...TURNED, attrs: { textAnchor: 'start' } });
    await install();
    expect(JSON.stringify(await save())).toContain('"keepGradient":false');
    expect(Math.sin((await boxes())['a long way round'].angle)).toBeCloseTo(0, 2);
  });

  test('a label stays inside a frame that is drawn round its nodes, though they are not embedded', async () => {
    const { nodes, edges } = oneEdge();
    await show({ nodes: [node('Frame', 280, 90, { width: 520, height: 70, title: true }), ...nodes], edges });
    const before = await boxes();
    await install();
    expect(await boxes()).toEqual(before);
  });

  test('labels keep off ports and their texts', async () => {
    await show({ ...oneEdge(), nodes: [node('a', 80, 100), node('b', 480, 100), node('c', 280, 50)] });
    await install();
    await run(() => app.addPort('c', 'a port with a name'));
    const port = await editor.page.locator('text', { hasText: 'port' }).boundingBox();
    const { cx, cy, width, height } = (await boxes()).parcel;
    const gaps = [
      Math.abs(cx - port.x - port.width / 2) - (width + port.width) / 2,
      Math.abs(cy - port.y - port.height / 2) - (height + port.height) / 2,
    ];
    expect([Math.abs(cx - 280) > 10 || Math.abs(cy - 100) > 5, Math.max(...gaps) >= 0]).toEqual([true, true]);
  });

  test.runIf(host === 'joint')('a link that cannot be read is told of once, and the rest is placed', async () => {
    await show(LIBRARY);
    await run(() => app.addEdge({ id: 'broken', source: 'Lost', target: 'Repair', labels: [] }));
    await run(() => void app.cell('broken').set({ source: { x: Number.NaN, y: 0 }, target: { x: 9, y: 9 } }));
    await install();
    await run(() => labels.update());
    expect(editor.problems.splice(0)).toEqual([
      expect.stringContaining('the cell "broken" is left as it is: its path'),
    ]);
    await run(() => app.hide('broken'));
    expect(await flaws()).toEqual([]);
  });

  test.runIf(host === 'joint')('labels in a layer of their own are placed', async () => {
    await show(LIBRARY, { labelsLayer: true });
    await install();
    await run(() => app.setText('borrowed', 'borrowed for a week'));
    expect(await flaws()).toEqual([]);
  });

  test.runIf(host === 'x6' && version === '3')("the history has only the user's steps", async () => {
    await show(LIBRARY);
    await run(() => void graph.use(new X6.History()));
    await install();
    const steps = () => run(() => [graph.getUndoStackSize(), graph.getRedoStackSize()]);
    expect(await steps()).toEqual([0, 0]);
    const before = await boxes();
    await dragLabel('delivered', { x: 0, y: 60 });
    await dragNode('Overdue', { x: -110, y: -175 });
    expect([await steps(), (await flaws()).filter((flaw) => flaw.startsWith('borrowed'))]).toEqual([[2, 0], []]);
    await run(() => void graph.undo().undo());
    expect([await steps(), await flaws()]).toEqual([[0, 2], []]);
    expect((await boxes()).delivered).toEqual(before.delivered);
    expect(JSON.stringify(await save())).not.toContain('pinned');
  });
});
