// Runs the checks in scripts/conformance/, which need a folder of reference data, and fails if a floor does not hold.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FOLDER = join(import.meta.dirname, 'conformance');
const NAMES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));

function refuse(problem: string): never {
  console.error(`${problem}\nUsage: npm run conformance -- DIR [NAME...]\nNames: ${NAMES.join(', ')}`);
  process.exit(2);
}

/** A check that throws has failed, and the others still run. */
async function holds(name: string, data: string): Promise<boolean> {
  console.log(`\n== ${name}`);
  try {
    const { default: check } = await import(pathToFileURL(join(FOLDER, `${name}.ts`)).href);
    return (await check(data)) === true;
  } catch (error) {
    console.error(error);
    return false;
  }
}

const [folder, ...chosen] = process.argv.slice(2);
if (!folder) refuse('No folder of reference data is given.');
// npm runs scripts in the project's root, and keeps the folder it was called from in INIT_CWD.
const data = resolve(process.env.INIT_CWD ?? '.', folder);
if (!existsSync(data)) refuse(`${data} does not exist.`);
for (const name of chosen) if (!NAMES.includes(name)) refuse(`There is no check "${name}".`);

const failed: string[] = [];
for (const name of chosen.length > 0 ? chosen : NAMES) if (!(await holds(name, data))) failed.push(name);
console.log(failed.length > 0 ? `\nFloors that do not hold: ${failed.join(', ')}` : '\nEvery floor holds.');
process.exitCode = failed.length > 0 ? 1 : 0;
