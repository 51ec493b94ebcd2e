// The licence notices of the libraries whose code the build copies into dist/.
import { readFileSync } from 'node:fs';

export const BUNDLED = ['kdbush', 'linebreak', 'quickselect', 'rbush', 'svgpath'];

const read = (file: string): string => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8').trim();

export function thirdPartyNotices(): string {
  const notices = BUNDLED.map((name) => {
    const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
    return `${name} ${version}\n\n${read(`node_modules/${name}/LICENSE`)}\n`;
  });
  return ['edgelabel includes code from these libraries.\n', ...notices].join('\n---\n\n');
}

/** For a file that travels without the rest of the package. */
export function noticeComment(): string {
  return `/*!\nedgelabel\n\n${read('LICENSE')}\n\n${thirdPartyNotices()}*/`;
}
