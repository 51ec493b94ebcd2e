// Prints the table of a font's widths, for a TableTextMeasurer. It takes about ten seconds a face.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { makeFontTable } from './font-table/make-table';

const names = process.argv.slice(2);
try {
  if (names.length === 0) throw new Error('Usage: npm run -s font-table -- FONT_FILE... > table.json');
  // npm runs scripts in the project's root, and keeps the folder it was called from in INIT_CWD.
  const files = names.map((name) => ({ name, data: readFileSync(resolve(process.env.INIT_CWD ?? '.', name)) }));
  console.log(JSON.stringify(await makeFontTable(files)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
