import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { launchChromium } from '../../support/chromium';
import { drag } from '../served-page';
import { atRest, bundleEditor, HOSTS, illegible, nodeOnScreen, onScreen, openEditor, painted } from './page';

/** Describes each version of these hosts. They run side by side, since most of the time goes to waiting for frames. */
export function describeEditors(hosts, defineTests) {
  const versions = hosts.flatMap((host) => Object.keys(HOSTS[host].versions).map((version) => [host, version]));
  describe.concurrent.each(versions)('%s', (host, version) => {
    describe.sequential(version, () => defineTests(useEditor(host, version), host, version));
  });
}

/** One page for all the tests. A page error, or a warning that no test takes, fails the test. */
function useEditor(host, version) {
  let browser: Browser;
  let bundles: Awaited<ReturnType<typeof bundleEditor>>;
  const editor = {
    page: undefined,
    problems: [],
    /** Draws a diagram without us. */
    async show(diagram, options) {
      const result = await editor.page.evaluate((given) => window.show(...given), [diagram, options]);
      await atRest(editor.page);
      return result;
    },
    /** Runs the lines of the docs. */
    async install() {
      await editor.page.addScriptTag({ content: bundles.snippet });
      await atRest(editor.page);
    },
    /** Runs a function in the page, and waits for what follows from it. */
    async run(action, argument) {
      const result = await editor.page.evaluate(action, argument);
      await atRest(editor.page);
      return result;
    },
    /** Drags with the real mouse, by pixels on the screen. `afterStep` is called while the button is down. */
    async drag(from, by, { steps = 2, afterStep } = {}) {
      const settleThen = afterStep && (() => atRest(editor.page).then(afterStep));
      await drag(editor.page, from, by, { steps, afterStep: settleThen });
      await atRest(editor.page);
    },
    dragNode: async (id, by, options) => editor.drag(await nodeOnScreen(editor.page, id), by, options),
    dragLabel: async (id, by) => editor.drag(await onScreen(editor.page, (await editor.boxes())[id]), by, { steps: 4 }),
    /** The painted labels, by their id. */
    boxes: async () => Object.fromEntries((await painted(editor.page)).layout.labels.map((box) => [box.id, box])),
    flaws: () => illegible(editor.page),
  };
  beforeAll(async () => {
    [browser, bundles] = await Promise.all([launchChromium(), bundleEditor(host, version)]);
    editor.page = await openEditor(browser, bundles, editor.problems);
  });
  afterEach(() => expect(editor.problems.splice(0)).toEqual([]));
  afterAll(() => browser?.close());
  return editor;
}

/** Matches a label whose centre is within half a pixel of this one's, moved by `dx` and `dy`. */
export const near = ({ cx, cy }, dx = 0, dy = 0) => ({
  cx: expect.closeTo(cx + dx, 0),
  cy: expect.closeTo(cy + dy, 0),
});

export const allNear = (labels) => Object.fromEntries(Object.values(labels).map((label) => [label.id, near(label)]));

export const apart = (a, b) => Math.hypot(a.cx - b.cx, a.cy - b.cy);

/** How often the editor changes anything in the next 10 frames. */
export function countChanges(page) {
  return page.evaluate(async () => {
    const before = window.changes;
    for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame);
    return window.changes - before;
  });
}
