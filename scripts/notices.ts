// The licence notices of the libraries whose code the build copies into dist/: linebreak and svgpath into all of it,
// and the others into the CommonJS and the script for a tag.
import { readFileSync } from 'node:fs';

export const BUNDLED = ['kdbush', 'linebreak', 'quickselect', 'rbush', 'svgpath'];

const FONTS = `The widths of the default text measurer are measured from the Liberation fonts 2.1.5, which are under the
SIL Open Font License 1.1: digitized data copyright (c) 2010 Google Corporation, copyright (c) 2012 Red Hat, Inc.
`;

const read = (file: string): string => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8').trim();

export function thirdPartyNotices(): string {
  const notices = BUNDLED.map((name) => {
    const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
    return `${name} ${version}\n\n${read(`node_modules/${name}/LICENSE`)}\n`;
  });
  return ['edgelabel includes code from these libraries.\n', ...notices, FONTS].join('\n---\n\n');
}

/** For a file that travels without the rest of the package. */
export function noticeComment(): string {
  return `/*!\nedgelabel\n\n${read('LICENSE')}\n\n${thirdPartyNotices()}*/`;
}
