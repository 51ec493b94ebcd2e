// The fonts that edgelabel/tables has tables of, as the development dependencies hold them.
import { readFileSync } from 'node:fs';

export type BundledFont = { family: string; exported: string; module: string; credit: string; files: string[] };

const WEIGHTS = [400, 700];

/** In the order in which a browser looks for a character in them. */
const SUBSETS = ['latin', 'latin-ext', 'vietnamese', 'greek', 'cyrillic'];

const fontsource = (name: string, subsets = SUBSETS): string[] =>
  WEIGHTS.flatMap((weight) =>
    subsets.map((subset) => `@fontsource/${name}/files/${name}-${subset}-${weight}-normal.woff2`),
  );

const OFL = 'under the SIL Open Font License 1.1';

export const BUNDLED_FONTS: BundledFont[] = [
  {
    family: 'DejaVu Sans',
    exported: 'dejaVuSans',
    module: 'dejavu-sans',
    credit: 'DejaVu Sans 2.37, under the Bitstream Vera licence: copyright (c) 2003 Bitstream, Inc.',
    files: ['DejaVuSans', 'DejaVuSans-Bold'].map((name) => `dejavu-fonts-ttf/ttf/${name}.ttf`),
  },
  {
    family: 'Inter',
    exported: 'inter',
    module: 'inter',
    credit: `Inter of @fontsource/inter 5.3, ${OFL}: copyright 2016 The Inter Project Authors.`,
    files: fontsource('inter'),
  },
  {
    family: 'Noto Sans',
    exported: 'notoSans',
    module: 'noto-sans',
    credit: `Noto Sans of @fontsource/noto-sans 5.3, ${OFL}: copyright 2022 The Noto Project Authors.`,
    files: fontsource('noto-sans'),
  },
  {
    family: 'Roboto',
    exported: 'roboto',
    module: 'roboto',
    credit: `Roboto of @fontsource/roboto 5.3, ${OFL}: copyright 2011 The Roboto Project Authors.`,
    files: fontsource('roboto', [...SUBSETS, 'symbols', 'math']),
  },
];

/** `file` starts with the name of a package. */
export const readPackageFile = (file: string): Buffer =>
  readFileSync(new URL(`../../node_modules/${file}`, import.meta.url));
