// The entry edgelabel/joint. It takes JointJS by shape, and does not import it.
export type { EditorOptions } from '../editor/options';
export { installJointLabels, type JointLabels } from './install';
