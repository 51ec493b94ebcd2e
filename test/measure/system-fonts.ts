import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// Debian 12 keeps Liberation 2 in the first folder, and later releases in the second.
const FOLDERS = [
  process.env.LIBERATION_PATH,
  '/usr/share/fonts/truetype/liberation2',
  '/usr/share/fonts/truetype/liberation',
];

const liberationFolder = FOLDERS.find((folder) => folder && existsSync(folder));

export const hasLiberation = Boolean(liberationFolder);

/** The bytes of one face, such as `Sans-Bold`. */
export function liberationFont(name) {
  if (!liberationFolder) throw new Error('The Liberation 2 fonts are missing; install them or set LIBERATION_PATH');
  return readFileSync(join(liberationFolder, `Liberation${name}.ttf`));
}

/** Sans, Serif and Mono, each regular, bold, italic and bold italic. */
export function liberationFonts() {
  const styles = ['Regular', 'Bold', 'Italic', 'BoldItalic'];
  return ['Sans', 'Serif', 'Mono'].flatMap((family) => styles.map((style) => liberationFont(`${family}-${style}`)));
}
