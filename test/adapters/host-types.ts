// Compiled, not run, by json-hosts.test.ts.
import { type EdgeLabel, Graph, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import { json } from '@dagrejs/graphlib';
import { instance } from '@viz-js/viz';
import { fromDagre, placeDagreLabels, toDagre } from 'edgelabel/dagre';
import { placeElkLabels } from 'edgelabel/elk';
import { placeGraphvizLabels, toDot } from 'edgelabel/graphviz';
import { placeMermaidLabels } from 'edgelabel/mermaid';
import ELK, { type ElkNode, type LayoutOptions } from 'elkjs';

const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
export const x: number | undefined = placeDagreLabels(graph).edge('a', 'b').x;
export const untyped: Graph = toDagre(new Graph(), fromDagre(graph).layout);
export const saved = json.read(placeDagreLabels(json.write(json.read({ nodes: [], edges: [], options: {} }))));

const root: ElkNode = { id: 'root' };
const layoutOptions: LayoutOptions = {};
export const laidOut: ElkNode = placeElkLabels(await new ELK().layout(root), { layoutOptions, effort: 'fast' });

export const dot: string = toDot(placeGraphvizLabels((await instance()).renderJSON('digraph {}')));

export const layouts = [...document.querySelectorAll('svg')].map((svg) => placeMermaidLabels(svg));
