// The entry edgelabel/font.
export type { TextOutlines } from '../types';
export type { FontFile } from './font-file';
export { FontTextMeasurer, type TextContours } from './font-measurer';
