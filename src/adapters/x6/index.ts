// The entry edgelabel/x6. It takes AntV X6 by shape, and does not import it.
export type { EditorOptions } from '../editor/options';
export { X6Labels } from './plugin';
