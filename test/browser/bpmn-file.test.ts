// The BPMN files that are written, in the real bpmn-js.
import { fromBpmn, placeBpmnLabels } from 'edgelabel/bpmn';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bpmn, LEAVE_REQUEST, NAMESPACES, shape } from '../adapters/bpmn/samples';
import { launchChromium } from '../support/chromium';
import { bpmnPage, showBpmn } from './bpmn-file-page';

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** bpmn-js rounds positions, and its letters sit a little off the middle of their lines. */
const PIXELS = 2;

async function expectShownAsRead(page, xml) {
  const { warnings, labels: painted } = await showBpmn(page, xml);
  const { scene, layout } = fromBpmn(xml);
  const labels = [...scene.edges.flatMap((edge) => edge.labels ?? []), ...scene.nodeLabels];
  expect([warnings, Object.keys(painted).length]).toEqual([[], labels.length]);
  [...layout.labels, ...layout.nodeLabels].forEach(({ id, cx, cy }, i) => {
    const { lines, box } = painted[id];
    expect(lines.join('\n')).toBe(labels[i].text);
    expect(Math.hypot(box.x + box.width / 2 - cx, box.y + box.height / 2 - cy), id).toBeLessThanOrEqual(PIXELS);
  });
}

test.each([18, 17])('bpmn-js %i shows each label where it was placed', async (version) => {
  const page = await bpmnPage(browser, version);
  const placed = [{}, { previous: { labels: [] } }].map((options) => placeBpmnLabels(LEAVE_REQUEST, options));
  expect(placed).not.toContain(LEAVE_REQUEST);
  for (const xml of [LEAVE_REQUEST, ...placed]) await expectShownAsRead(page, xml);
  // Here the bounds that are added have to declare their namespace.
  const local = LEAVE_REQUEST.replace(` xmlns:dc="${NAMESPACES.dc}"`, '').replaceAll(
    '<dc:Bounds',
    `$& xmlns:dc="${NAMESPACES.dc}"`,
  );
  await expectShownAsRead(page, placeBpmnLabels(local));
});

test('lines break where bpmn-js breaks them', async () => {
  const names = [
    'Customer has not answered within fourteen days',
    'Zahlungs\u00adeingangs\u00adbestätigung liegt vor',
    'follow-up e-mail to the co-owner',
    'Unbreakable_identifier_0123456789',
    'two  spaces&#10;and a newline',
  ];
  const events = names.flatMap((name, row) =>
    [0, 30, 55, 90, 140].map((width, column) => {
      const [x, y] = [200 * column, 200 * row];
      return shape('startEvent', `e${row}_${column}`, [x, y, 36, 36], { name, label: [x, y + 40, width, 14] });
    }),
  );
  await expectShownAsRead(await bpmnPage(browser), bpmn(events));
});
