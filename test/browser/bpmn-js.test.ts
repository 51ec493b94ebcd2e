import { checkLayout } from 'edgelabel';
import { beforeEach, expect, test } from 'vitest';
import { atRest, onScreen, painted } from './editors/page';
import { REPAIR_PROCESS } from './editors/repair-process';
import { apart, countChanges, describeEditors } from './editors/suite';

describeEditors(['bpmn-js'], (host) => {
  const { show, install, run, boxes, dragNode, dragLabel } = host;
  const save = () => run(async () => (await editor.saveXML()).xml);
  const undo = () => run(() => editor.get('commandStack').undo());
  const canUndo = () => run(() => editor.get('commandStack').canUndo());

  /** The labels have no background, so one that any line runs through counts too. */
  async function flawed() {
    const { scene, layout } = await painted(host.page);
    const isFlawed = ({ misread, defects, onEdge }) => misread || onEdge || defects.length > 0;
    return checkLayout(scene, layout)
      .labels.filter(isFlawed)
      .map(({ id }) => id);
  }
  const close = () =>
    run(() => {
      window.editor?.destroy();
      window.editor = undefined;
    });
  async function open(xml = REPAIR_PROCESS) {
    await close();
    await install();
    expect(await show(xml)).toEqual([]);
  }
  beforeEach(close);

  test('a diagram that is opened has its flaws mended, all else as it was, and nothing to undo', async () => {
    await show(REPAIR_PROCESS);
    const [before, wrong] = [await boxes(), await flawed()];
    expect(wrong).toEqual(expect.arrayContaining(['worth', 'worth-order', 'order-repair']));
    await open();
    const after = await boxes();
    expect([await flawed(), await canUndo()]).toEqual([[], false]);
    const moved = Object.keys(after).filter((id) => apart(before[id], after[id]) > 0);
    expect(moved.sort()).toEqual(wrong.sort());

    const button = await host.page.locator('.bjs-drilldown').boundingBox();
    const { cy, height } = after['advise-repair'];
    expect((await onScreen(host.page, { x: 0, y: cy - height / 2 })).y).toBeGreaterThan(button.y + button.height - 3);
    await host.page.click('.bjs-drilldown');
    expect([Object.keys(await boxes()), await flawed()]).toEqual([['strip-fit'], []]);
  });

  test('the saved file has the places, and opening it again changes nothing', async () => {
    await open();
    const [placed, xml] = [await boxes(), await save()];
    await open(xml);
    expect(await save()).toBe(xml);
    await close();
    await show(xml);
    for (const label of Object.values(await boxes())) expect(apart(label, placed[label.id])).toBeLessThan(1.1);
  });

  test('the moves that a drag calls for are undone and redone with it', async () => {
    const onLabel = { x: 100, y: 65 };
    await show(REPAIR_PROCESS);
    await dragNode('order', onLabel);
    expect(await flawed()).toContain('repair-ready');

    await open();
    const before = await boxes();
    await dragNode('order', onLabel);
    const after = await boxes();
    expect(apart(before['repair-ready'], after['repair-ready'])).toBeGreaterThan(5);
    expect([await flawed(), await countChanges(host.page)]).toEqual([[], 0]);
    await undo();
    expect([await boxes(), await canUndo()]).toEqual([before, false]);
    await run(() => editor.get('commandStack').redo());
    expect(await boxes()).toEqual(after);
  });

  test('a name that is typed is placed in the same step', async () => {
    await open();
    const before = await boxes();
    await host.page.mouse.dblclick(...Object.values(await onScreen(host.page, before['order-repair'])));
    await host.page.keyboard.press('Control+A');
    await host.page.keyboard.type('all of the parts have come');
    await host.page.keyboard.press('Enter');
    await atRest(host.page);
    expect((await boxes())['order-repair'].height).toBeGreaterThan(before['order-repair'].height);
    expect(await flawed()).toEqual([]);
    await undo();
    expect([await boxes(), await canUndo()]).toEqual([before, false]);
  });

  test("a label that the user drags stays the user's, also in a saved copy, until it is freed", async () => {
    await open();
    const placed = await boxes();
    const [own, other] = [placed['worth-order'], placed['worth-repair']];
    await dragLabel(own.id, { x: other.cx - own.cx, y: other.cy - own.cy });
    const dropped = await boxes();
    expect(apart(dropped[own.id], other)).toBeLessThan(12);
    expect(await flawed()).toEqual([own.id]);
    await dragNode('scrapped', { x: 0, y: 60 });
    expect((await boxes())[own.id]).toEqual(dropped[own.id]);

    await open(await save());
    expect(apart((await boxes())[own.id], dropped[own.id])).toBeLessThan(1.1);
    await run((id) => labels.unpinLabel(editor.get('elementRegistry').get(id)), own.id);
    expect([await flawed(), (await save()).includes('edgelabel')]).toEqual([[], false]);
    await undo();
    expect([await flawed(), await canUndo()]).toEqual([[own.id], false]);
  });

  test("a label is not the user's after its drag is undone, nor when it only moves with its shape", async () => {
    await open();
    await dragLabel('ready', { x: 0, y: -60 });
    expect(await save()).toContain('edgelabel:pinned="true"');
    await undo();
    await run(() => {
      const all = editor
        .get('elementRegistry')
        .filter(({ parent, waypoints }) => parent?.id === 'process' && !waypoints);
      editor.get('modeling').moveElements(all, { x: 10, y: 10 });
    });
    expect(await save()).not.toContain('edgelabel');
  });

  test("the user's label stays theirs when its shape changes its type", async () => {
    await open();
    await dragLabel('start', { x: 110, y: -25 });
    const { start } = await boxes();
    await run(() => {
      const event = editor.get('elementRegistry').get('start');
      editor.get('bpmnReplace').replaceElement(event, { type: 'bpmn:IntermediateThrowEvent' });
    });
    expect([apart((await boxes()).start, start) < 1.1, await flawed()]).toEqual([true, ['start']]);
  });

  test('after destroy, bpmn-js is on its own again', async () => {
    await open();
    await run(() => labels.destroy());
    await dragNode('order', { x: 100, y: 65 });
    expect(await flawed()).toContain('repair-ready');
  });

  test('a viewer is served too, and options are followed', async () => {
    await run(() => {
      const edgeLabels = { nodeLabels: false };
      window.editor = new BpmnViewer({ container, additionalModules: [bpmnLabelsModule], edgeLabels });
    });
    await show(REPAIR_PROCESS);
    expect(await flawed()).toEqual(['worth']);
  });
});
