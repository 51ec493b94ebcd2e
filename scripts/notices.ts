// The licence notices of the libraries whose code the build copies into dist/: bidi-js, linebreak and svgpath into all of it,
// and the others into the CommonJS and the script for a tag.
import { readdirSync, readFileSync } from 'node:fs';
import { BUNDLED_FONTS } from './font-table/bundled-fonts';

export const BUNDLED = ['bidi-js', 'kdbush', 'linebreak', 'quickselect', 'rbush', 'svgpath'];

const FONTS = `The widths of the default text measurer are measured from the Liberation fonts 2.1.5, which are under the
SIL Open Font License 1.1: digitized data copyright (c) 2010 Google Corporation, copyright (c) 2012 Red Hat, Inc.
Those of edgelabel/tables are measured from:
${BUNDLED_FONTS.map(({ credit }) => `- ${credit}`).join('\n')}
`;

const read = (file: string): string => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8').trim();

export function licenceOf(name: string): string {
  const folder = `node_modules/${name}`;
  return read(
    `${folder}/${readdirSync(new URL(`../${folder}`, import.meta.url)).find((file) => file.startsWith('LICENSE'))}`,
  );
}

export function thirdPartyNotices(): string {
  const notices = BUNDLED.map((name) => {
    const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
    return `${name} ${version}\n\n${licenceOf(name)}\n`;
  });
  return ['edgelabel includes code from these libraries.\n', ...notices, FONTS].join('\n---\n\n');
}

/** For a file that travels without the rest of the package. */
export function noticeComment(): string {
  return `/*!\nedgelabel\n\n${read('LICENSE')}\n\n${thirdPartyNotices()}*/`;
}
