// The entry edgelabel/tables.

export type { FontTable } from './font-table';
export { dejaVuSans } from './fonts/dejavu-sans';
export { inter } from './fonts/inter';
export { notoSans } from './fonts/noto-sans';
export { roboto } from './fonts/roboto';
export { TableTextMeasurer } from './table-measurer';
