// Scores the tables of edgelabel/tables against a live Chromium, on the reference strings that are in Latin script.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dejaVuSans, inter, notoSans, roboto, TableTextMeasurer } from '../../src/measure/tables';
import { launchChromium } from '../../test/support/chromium';
import { openFontPage, widthsInPage } from '../../test/support/font-page';

const TABLES = [dejaVuSans, inter, notoSans, roboto];
const FLOOR = 99;

/** Latin letters, their accents, and the signs of Latin-1 and of general punctuation. */
const LATIN = /^([\0-\u024f\u1e00-\u1eff\u2000-\u206f€]|[\u0300-\u036f])*$/;

export default async function (sharedDir: string): Promise<boolean> {
  const { items } = JSON.parse(readFileSync(join(sharedDir, 'text/truth.json'), 'utf8')) as {
    items: { text: string }[];
  };
  const texts = items.map(({ text }) => text.replaceAll('\n', ' ')).filter((text) => LATIN.test(text));
  const measurer = new TableTextMeasurer(TABLES);
  const browser = await launchChromium();
  try {
    const page = await openFontPage(browser);
    const rows: Record<string, object> = {};
    let holds = true;
    for (const { family: fontFamily } of TABLES) {
      for (const fontWeight of [400, 700]) {
        const cases = [12, 16].flatMap((fontSize) =>
          texts.map((text) => ({ text, style: { fontFamily, fontWeight, fontSize } })),
        );
        const widths: number[] = await widthsInPage(page, cases);
        const sizes = cases.map(({ text, style }) => measurer.measure(text, style));
        const misses = sizes.filter(({ width }, i) => !(Math.abs(width - widths[i]) <= 0.1));
        const share = 100 - (100 * misses.length) / cases.length;
        rows[`${fontFamily} ${fontWeight}`] = {
          'widths within 0.1 px': `${share.toFixed(2)} % of ${cases.length} (floor ${FLOOR})`,
          'misses that are not flagged': misses.filter(({ estimated }) => !estimated).length,
        };
        holds &&= share >= FLOOR;
      }
    }
    console.table(rows);
    return holds;
  } finally {
    await browser.close();
  }
}
