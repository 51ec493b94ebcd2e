import { readPackageFile } from '../../scripts/font-table/bundled-fonts';

/** One file of a @fontsource package. */
export const webFont = (name, subset = 'latin', weight = 400, format = 'woff2') =>
  readPackageFile(`@fontsource/${name}/files/${name}-${subset}-${weight}-normal.${format}`);

export const dejaVuFont = (name) => readPackageFile(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);
