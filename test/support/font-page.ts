// A page that has the fonts of the development dependencies, loaded as their packages say.
import { join } from 'node:path';
import { ROOT } from './doc-examples';

const SHEETS = [
  ...['inter', 'roboto', 'noto-sans'].flatMap((name) => [`${name}/400`, `${name}/700`]),
  ...['noto-sans-arabic', 'noto-sans-devanagari', 'noto-sans-thai', 'kosugi'].map((name) => `${name}/400`),
];

const dejaVu = (file, weight) =>
  `@font-face { font-family: 'DejaVu Sans'; font-weight: ${weight}; src: url(/dejavu-fonts-ttf/ttf/${file}.ttf) }`;

const PAGE = `<!doctype html><html lang="en">
${SHEETS.map((sheet) => `<link rel="stylesheet" href="/@fontsource/${sheet}.css">`).join('')}
<style>${dejaVu('DejaVuSans', 400)} ${dejaVu('DejaVuSans-Bold', 700)} body { margin: 0 }</style>
<body><div id="stage"></div><svg text-rendering="geometricPrecision"><text id="probe"></text></svg>`;

/** Every request is answered from node_modules, so nothing reaches a network. */
export async function openFontPage(browser) {
  const page = await browser.newPage();
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { contentType: 'text/html', body: PAGE } : { path: join(ROOT, 'node_modules', pathname) },
    );
  });
  await page.goto('http://127.0.0.1');
  return page;
}

/** The advance of each `{ text, style }` as SVG text, once its fonts have loaded. */
export function widthsInPage(page, cases) {
  return page.evaluate(async (cases) => {
    const probe = document.querySelector('#probe');
    const widths = [];
    for (const { text, style } of cases) {
      const { fontStyle = 'normal', fontWeight = 400, fontSize, fontFamily, letterSpacing = 0 } = style;
      probe.style.font = `${fontStyle} ${fontWeight} ${fontSize}px ${fontFamily}`;
      probe.style.letterSpacing = `${letterSpacing}px`;
      probe.textContent = text;
      probe.getBBox();
      if (document.fonts.status === 'loading') await document.fonts.ready;
      widths.push(probe.getComputedTextLength());
    }
    return widths;
  }, cases);
}
