import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** The code blocks of a Markdown file whose info string is exactly `info`, such as `js` or `js browser`. */
export function codeBlocks(file, info) {
  const markdown = readFileSync(join(ROOT, file), 'utf8');
  return [...markdown.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
    .filter((match) => match[1] === info)
    .map((match) => ({ code: match[2], line: markdown.slice(0, match.index).split('\n').length }));
}
