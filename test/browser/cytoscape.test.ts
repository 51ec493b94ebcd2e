import { checkLayout } from 'edgelabel';
import { expect, test } from 'vitest';
import { edge, LIBRARY, node, oneEdge } from './editors/diagrams';
import { nodeOnScreen, painted } from './editors/page';
import { allNear, apart, countChanges, describeEditors, near } from './editors/suite';

const ARROWS = { 'curve-style': 'bezier', 'target-arrow-shape': 'triangle', 'font-size': 13 };
const BACKGROUND = { 'text-background-opacity': 1, 'text-background-color': 'white', 'text-background-padding': 2 };
const BOXES = { shape: 'round-rectangle', width: 84, height: 36, 'text-valign': 'center' };
const NESTED = {
  nodes: [
    { id: 'Desk' },
    ...LIBRARY.nodes.map((item) => (/Reserved|Pick-up/.test(item.id) ? { ...item, parent: 'Desk' } : item)),
  ],
  edges: [...LIBRARY.edges, edge('Desk', 'Overdue', 'reminder')],
};
const LOOPS = {
  nodes: [node('a', 150, 150), node('b', 350, 150)],
  edges: [edge('a', 'b', 'asks'), edge('b', 'a', 'answers'), edge('a', 'a', 'waits a while'), edge('b', 'b', 'thinks')],
};

const STYLES = {
  'the default style': [LIBRARY, {}],
  'a zoomed graph': [LIBRARY, { zoom: 1.4, pan: { x: 30, y: 10 } }],
  'curves with arrows': [LIBRARY, { edge: { ...ARROWS, 'curve-style': 'unbundled-bezier' } }],
  'turned labels': [LIBRARY, { edge: { ...ARROWS, 'text-rotation': 'autorotate', 'text-margin-y': -8 } }],
  'taxi edges': [LIBRARY, { edge: { ...ARROWS, ...BACKGROUND, 'curve-style': 'round-taxi' }, node: BOXES }],
  'labels at the ends': [LIBRARY, { edge: { ...ARROWS, 'source-label': '1', 'target-label': 'n' } }],
  'compound nodes': [NESTED, { edge: ARROWS, node: { 'font-size': 13 } }],
  'loops and parallel edges': [LOOPS, { edge: { ...ARROWS, 'font-size': 18, 'control-point-step-size': 30 } }],
};

describeEditors(['cytoscape'], (editor) => {
  const { show, install, run, boxes, flaws, dragNode } = editor;
  const bypasses = () =>
    run(() => cy.elements().filter((item) => Object.values(item._private.style).some((value) => value?.bypass)).length);

  test.each(Object.keys(STYLES))('with %s, every label can be read, and nothing goes on after that', async (name) => {
    await show(...STYLES[name]);
    expect(await flaws()).not.toEqual([]);
    await install();
    expect(await flaws()).toEqual([]);
    const placed = await boxes();
    expect(await countChanges(editor.page)).toBe(0);
    await run(() => labels.update());
    expect(await boxes()).toMatchObject(allNear(placed));
  });

  test.each(['the default style', 'a zoomed graph', 'turned labels', 'compound nodes'])(
    'with %s, no label is covered at any step of a drag',
    async (name) => {
      await show(...STYLES[name]);
      await install();
      const from = await nodeOnScreen(editor.page, 'Pick-up');
      const found = [];
      await dragNode('Pick-up', { x: 90, y: -70 }, { steps: 5, afterStep: async () => found.push(...(await flaws())) });
      expect((await nodeOnScreen(editor.page, 'Pick-up')).x).toBeCloseTo(from.x + 90, 0);
      expect([...found, ...(await flaws())]).toEqual([]);
      expect(await countChanges(editor.page)).toBe(0);
    },
  );

  test('bare labels leave their edges, and those that were fine get no style at all', async () => {
    await show(oneEdge());
    const before = await boxes();
    await install();
    const after = await boxes();
    expect(Math.abs(after.parcel.cy - before.parcel.cy)).toBeGreaterThan(after.parcel.height / 2 + 1.5);
    expect(await bypasses()).toBe(1);
    await show(oneEdge(), { edge: BACKGROUND, node: { 'text-valign': 'bottom', 'text-margin-y': 6 } });
    await install();
    expect(await bypasses()).toBe(0);
  });

  test('a turned label lies along the part of its curve that it has moved to', async () => {
    const arc = { 'curve-style': 'unbundled-bezier', 'control-point-distances': 200, 'text-rotation': 'autorotate' };
    const diagram = { nodes: [node('a', 80, 100), node('b', 480, 100), node('c', 280, 200)], edges: oneEdge().edges };
    await show(diagram, {
      edge: { ...arc, ...BACKGROUND },
      node: BOXES,
      rules: [{ selector: '#c', style: { height: 140 } }],
    });
    await install();
    const { cx, angle } = (await boxes()).parcel;
    // The slope of the parabola, which is 100 px deep and a little under 400 px wide.
    expect(Math.abs(cx - 280)).toBeGreaterThan(60);
    expect(Math.abs(angle - Math.atan((280 - cx) / 200))).toBeLessThan(0.1);
  });

  test('a label makes way for a node that passes, and goes back afterwards', async () => {
    await show(oneEdge(), { edge: BACKGROUND });
    await install();
    const home = (await boxes()).parcel;
    let farthest = 0;
    const afterStep = async () => {
      farthest = Math.max(farthest, apart((await boxes()).parcel, home));
    };
    await dragNode('stray', { x: 0, y: -290 }, { steps: 5, afterStep });
    expect(farthest).toBeGreaterThan(25);
    expect((await boxes()).parcel).toMatchObject(near(home));
    expect(await bypasses()).toBe(0);
  });

  test('labels are placed when a layout stops, and left alone while it runs', async () => {
    await show(LIBRARY, { edge: ARROWS });
    await install();
    const { whileRunning, atStop } = await run(async () => {
      const layout = cy.layout({ name: 'circle', radius: 290, fit: false, animate: true, animationDuration: 100 });
      const margins = () => cy.elements().map((item) => item.style('text-margin-x'));
      const seen = new Set();
      cy.on('position', () => seen.add(String(margins())));
      const stopped = layout.promiseOn('layoutstop');
      layout.run();
      await stopped;
      return { whileRunning: seen.size, atStop: window.painted() };
    });
    expect(checkLayout(atStop.scene, atStop.layout).summary.covered).toBe(0);
    expect([whileRunning, await flaws()]).toEqual([1, []]);
    expect((await painted(editor.page)).layout).toEqual(atStop.layout);
  });

  test('elements that come, go, hide, change their text or their parent are followed', async () => {
    await show({ nodes: [], edges: [] }, { edge: BACKGROUND, node: BOXES });
    await install();
    await run(
      () =>
        void cy.batch(() => {
          const at = (id, x) => ({ data: { id }, position: { x, y: 100 } });
          cy.add([
            at('a', 80),
            at('b', 480),
            at('c', 280),
            { data: { id: 'e', source: 'a', target: 'b', label: 'go' } },
          ]);
        }),
    );
    const isHome = async () => (await boxes()).e.cx === 280;
    expect([await isHome(), await flaws()]).toEqual([false, []]);
    await run(() => void cy.$id('e').data('label', 'goes by rail'));
    expect(await flaws()).toEqual([]);
    await run(() => void cy.$id('c').hide());
    expect(await isHome()).toBe(true);
    await run(() => void cy.$id('c').show());
    expect(await isHome()).toBe(false);
    await run(() => {
      cy.add({ data: { id: 'p' } });
      cy.$id('c').move({ parent: 'p' });
    });
    expect((await flaws()).filter((flaw) => flaw.startsWith('e'))).toEqual([]);
    await run(() => void cy.$id('p').remove());
    expect([await isHome(), await bypasses()]).toEqual([true, 0]);
  });

  test('a new stylesheet is followed', async () => {
    await show(LIBRARY, { edge: { 'font-size': 8 } });
    await install();
    await run(
      () => void cy.style().selector('edge').style({ 'font-size': 17, 'text-rotation': 'autorotate' }).update(),
    );
    expect([await flaws(), (await boxes()).borrowed.height]).toEqual([[], 17]);
  });

  test('labels go back even while the dashes of an edge are animated', async () => {
    await show(oneEdge({}), { edge: { ...BACKGROUND, 'line-style': 'dashed' } });
    await install();
    const margins = await run(async () => {
      const [stray, parcel] = [cy.$id('stray'), cy.$id('parcel')];
      const seen = [];
      for (let frame = 0; frame < 12; frame++) {
        if (frame % 6 === 0) stray.position('y', frame === 0 ? 100 : 330);
        parcel.style('line-dash-offset', frame);
        await new Promise(requestAnimationFrame);
        seen.push(Math.abs(parcel.numericStyle('text-margin-x')));
      }
      return seen;
    });
    expect([margins[5] > 25, margins[11]]).toEqual([true, 0]);
  });

  test('an edge between nodes that overlap has its label back once they part', async () => {
    await show(oneEdge(), { edge: ARROWS });
    await install();
    const placed = await boxes();
    await dragNode('b', { x: -400, y: 0 });
    await run(() => void cy.$id('b').position({ x: 480, y: 100 }));
    expect(await boxes()).toMatchObject(allNear(placed));
  });

  test("margins that the user sets stay the user's, until they are taken away", async () => {
    await show(LIBRARY);
    await install();
    const margins = () => run(() => ['x', 'y'].map((axis) => cy.$id('rebound').numericStyle(`text-margin-${axis}`)));
    await run(() => void cy.$id('rebound').style({ 'text-margin-x': 110, 'text-margin-y': 0 }));
    expect((await flaws()).filter((flaw) => flaw.endsWith('label'))).toEqual([]);
    await dragNode('Repair', { x: 10, y: 30 });
    expect(await margins()).toEqual([110, 0]);
    await run(() => void cy.$id('rebound').removeStyle('text-margin-x text-margin-y'));
    expect(await flaws()).toEqual([]);

    // Setting the very values that we gave it fixes it too.
    const ours = await margins();
    await run(([x, y]) => void cy.$id('rebound').style({ 'text-margin-x': x, 'text-margin-y': y }), ours);
    await dragNode('Repair', { x: 0, y: -90 });
    await run(() => labels.destroy());
    expect([await margins(), await bypasses()]).toEqual([ours, 1]);
  });

  test("margins from an element's data are the user's too", async () => {
    const rules = [{ selector: '[dx]', style: { 'text-margin-x': 'data(dx)' } }];
    await show(oneEdge(), { rules });
    const home = (await boxes()).parcel;
    await install();
    await run(() => void cy.$id('parcel').data('dx', 190));
    expect((await boxes()).parcel).toMatchObject(near(home, 190));
  });

  test('destroy leaves the graph as it was, and a second call takes the place of the first', async () => {
    await show(...STYLES['turned labels']);
    const [before, json] = [await boxes(), await run(() => cy.json())];
    await install();
    await install();
    const removed = await editor.page.evaluateHandle(() => cy.$id('rebound').remove());
    await run(() => labels.destroy());
    await run((elements) => void elements.restore(), removed);
    expect([await boxes(), await bypasses()]).toEqual([before, 0]);
    expect((await run(() => cy.json())).style).toEqual(json.style);
    await dragNode('Repair', { x: 40, y: 0 });
    expect(await bypasses()).toBe(0);
  });

  test('options are followed', async () => {
    await show(LIBRARY, { edge: BACKGROUND });
    const before = await boxes();
    await run(() => void installCytoscapeLabels(cy, { nodeLabels: false, preferences: { side: 'below' } }));
    const after = await boxes();
    expect([after['On loan'], after.delivered.cy > before.delivered.cy + 10]).toEqual([before['On loan'], true]);
  });
});
