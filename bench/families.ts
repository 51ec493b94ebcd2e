import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { datasetFamilies } from './datasets';
import { laidOutFamilies } from './laid-out';
import type { Families } from './sample';

/** The FAMILY-NAME.scene.json files of a folder. Without a folder, the corpus that is built from development dependencies. */
export async function readFamilies(folder: string | undefined): Promise<Families> {
  if (!folder) return new Map([...(await laidOutFamilies()), ...datasetFamilies()]);
  const families: Families = new Map();
  for (const file of readdirSync(folder).sort()) {
    if (!file.endsWith('.scene.json')) continue;
    const [family] = file.split(/[-.]/);
    const sample = {
      name: file.replace('.scene.json', ''),
      scene: JSON.parse(readFileSync(join(folder, file), 'utf8')),
    };
    families.set(family, [...(families.get(family) ?? []), sample]);
  }
  return families;
}
