// Writes the tables in src/measure/tables/fonts.
import { writeFileSync } from 'node:fs';
import { BUNDLED_FONTS, readPackageFile } from './bundled-fonts';
import { makeFontTable } from './make-table';

for (const { exported, module, credit, files } of BUNDLED_FONTS) {
  const table = await makeFontTable(files.map((name) => ({ name, data: readPackageFile(name) })));
  writeFileSync(
    new URL(`../../src/measure/tables/fonts/${module}.ts`, import.meta.url),
    `// Made by scripts/font-table/write-bundled.ts; do not edit.
// Measured from ${credit}
import type { FontTable } from '../font-table';

/** Regular and bold. */
export const ${exported}: FontTable = ${JSON.stringify(table)};
`,
  );
}
