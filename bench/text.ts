// The measurers against fontkit on strings that none has seen, and how wrapping grows with the text.
// Needs the Liberation 2 fonts.
import { create } from 'fontkit';
import { fitText, MetricsTextMeasurer, type TextRun } from '../src/measure';
import { FontTextMeasurer } from '../src/measure/font';
import { inter, TableTextMeasurer } from '../src/measure/tables';
import { liberationFont } from '../test/measure/system-fonts';

const ROUNDS = 11;
const STRINGS = 2000;
const WORDS = 'sends the Order to a queue when Payment fails [retry] after 200 ms, café AVATAR reply token'.split(' ');

let seed = 1;
function randomWord(): string {
  seed = (seed * 48271) % 2147483647;
  return WORDS[seed % WORDS.length];
}

let serial = 0;
/** Joined, so that each is a flat string as if parsed from a file, and numbered, so that no cache knows it. */
const newLabel = (): string => [randomWord(), randomWord(), randomWord(), serial++].join(' ');

/** The least processor time in milliseconds of each job. They take turns, so that a busy moment hits all alike. */
function leastTimes(jobs: (() => () => unknown)[]): number[] {
  const least = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    jobs.forEach((prepare, i) => {
      const job = prepare();
      const start = process.cpuUsage();
      job();
      const { user, system } = process.cpuUsage(start);
      least[i] = Math.min(least[i], (user + system) / 1000);
    });
  }
  return least;
}

const style = { fontFamily: 'Liberation Sans', fontSize: 12 };
const bytes = liberationFont('Sans-Regular');
const tables = new MetricsTextMeasurer();
const files = await FontTextMeasurer.load([bytes]);
const fontkit = create(bytes);
const moreTables = new TableTextMeasurer([inter]);
const interStyle = { fontFamily: 'Inter', fontSize: 12 };
const halves = (text: string): TextRun[] => [{ text: text.slice(0, 9), fontWeight: 700 }, { text: text.slice(9) }];

const engines: Record<string, (text: string) => number> = {
  'fontkit layout': (text) => (fontkit.layout(text).advanceWidth * style.fontSize) / fontkit.unitsPerEm,
  'MetricsTextMeasurer measure': (text) => tables.measure(text, style).width,
  'TableTextMeasurer measure': (text) => moreTables.measure(text, interStyle).width,
  'FontTextMeasurer measure': (text) => files.measure(text, style).width,
  'fitText, wrapped to 80 px': (text) => fitText(text, { style, maxWidth: 80 }).width,
  'the same in two runs': (text) => fitText(halves(text), { style, maxWidth: 80 }).width,
  'FontTextMeasurer getOutlines': (text) => files.getOutlines(text, style).paths.length,
};
const times = leastTimes(
  Object.values(engines).map((widthOf) => () => {
    const labels = Array.from({ length: STRINGS }, newLabel);
    return () => labels.reduce((sum, label) => sum + widthOf(label), 0);
  }),
);
const speeds = Object.keys(engines).map((name, i) => [
  name,
  {
    'µs a new string': +((1000 * times[i]) / STRINGS).toFixed(2),
    'times as fast as fontkit': +(times[0] / times[i]).toFixed(1),
  },
]);
console.table(Object.fromEntries(speeds));

const pieces: Record<string, () => string> = {
  words: () => `${randomWord()} `,
  'one long word': () => randomWord().replace(/\W/g, ''),
  Chinese: () => '用户提交订单后，系统扣减库存。',
  Thai: () => 'ระบบบันทึกข้อมูลเรียบร้อยแล้ว',
};
const growth = Object.entries(pieces).map(([name, piece]) => {
  const [tenShort, long] = leastTimes(
    // Both jobs get the same 100,000 characters, so that the shorter cannot slip between garbage collections.
    [10, 1].map((count) => {
      const length = 100_000 / count;
      const texts = Array.from({ length: count }, () => Array.from({ length }, piece).join('').slice(0, length));
      return () => () => texts.map((text) => tables.measureWrapped(text, style, { maxWidth: 200 }));
    }),
  );
  const short = tenShort / 10;
  return [
    name,
    { 'ms for 10,000': +short.toFixed(1), 'ms for 100,000': +long.toFixed(1), ratio: +(long / short).toFixed(1) },
  ];
});
console.table(Object.fromEntries(growth));
