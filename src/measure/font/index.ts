// The entry edgelabel/font.
export type { FontFile } from './font-file';
export { FontTextMeasurer } from './font-measurer';
