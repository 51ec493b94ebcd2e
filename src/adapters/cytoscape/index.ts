// The entry edgelabel/cytoscape. It takes Cytoscape.js by shape, and does not import it.
export type { EditorLabels } from '../editor/follower';
export { type CytoscapeOptions, cytoscapeLabels, installCytoscapeLabels } from './install';
