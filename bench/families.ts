import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Scene } from 'edgelabel';
import { seededFamilies } from './scenes';

/** The FAMILY-NAME.scene.json files of a folder, by family. Without a folder, the seeded scenes. */
export function readFamilies(folder: string | undefined): Map<string, Scene[]> {
  if (!folder) return seededFamilies();
  const families = new Map<string, Scene[]>();
  for (const file of readdirSync(folder).sort()) {
    if (!file.endsWith('.scene.json')) continue;
    const [family] = file.split(/[-.]/);
    families.set(family, [...(families.get(family) ?? []), JSON.parse(readFileSync(join(folder, file), 'utf8'))]);
  }
  return families;
}
