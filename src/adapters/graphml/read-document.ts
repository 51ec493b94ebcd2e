import { defaultMeasurer } from '../../measure/default-measurer';
import type { TextMeasurer } from '../../measure/types';
import { parseDocument } from '../xml/document';
import { type GraphEdge, readEdges } from './read-edges';
import { type Graph, readGraph } from './read-graph';
import { readLabels, type SavedLabel } from './read-label';

export type GraphmlDocument = { text: string; graph: Graph; edges: Map<GraphEdge, SavedLabel[]> };

type Settings = { measurer?: TextMeasurer; nodeLabels?: boolean };

export function readDocument(
  text: string,
  { measurer = defaultMeasurer(), nodeLabels = false }: Settings = {},
): GraphmlDocument {
  const graph = readGraph(parseDocument(text), measurer, nodeLabels);
  return { text, graph, edges: new Map(readEdges(graph).map((edge) => [edge, readLabels(edge, measurer)])) };
}

/** In the scene's order. */
export function labelsOf({ edges }: GraphmlDocument): SavedLabel[] {
  return [...edges.values()].flat();
}
