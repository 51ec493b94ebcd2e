import { isSameData } from '../../plain-data';
import { readScene } from '../../scene/read-scene';
import type { ResolvedEdge, ResolvedScene } from '../../scene/resolved';
import type { Preferences, Scene } from '../../scene/types';
import type { Editor, PreparedNode } from './editor';

/** Edits only what differs between the scene that `editor` holds and `given`. If it throws, it has changed nothing. */
export function replaceScene(editor: Editor, given: Scene, overrides: Preferences | undefined): void {
  const { world, pins, live, inheritance } = editor;
  const scene = pins.unsavedScene(given);
  const resolved = readScene(scene, inheritance.edge.readers, overrides);
  const [nodes, figures, edges] = [byId(resolved.nodes), byId(resolved.obstacles), byId(resolved.edges)];

  const newNodes = prepareNodes(editor, scene, resolved);
  const goneNodes = [...world.nodes.keys()].filter((id) => !nodes.has(id));
  const changedEnds = new Set<string | undefined>([...newNodes.map(({ record }) => record.node.id), ...goneNodes]);
  const isNew = (spec: ResolvedEdge): boolean =>
    changedEnds.has(spec.source) ||
    changedEnds.has(spec.target) ||
    !isSameData(spec, world.edges.get(spec.id)?.edge.spec);
  const newEdges = resolved.edges.flatMap((spec, i) =>
    isNew(spec) ? editor.prepareEdge(scene.edges[i], spec, (id) => nodes.get(id)) : [],
  );

  // A label may have gone from one owner to another, so all go out before any comes in.
  for (const id of [...world.edges.keys()]) if (!edges.has(id)) editor.removeEdge(id);
  for (const id of [...world.figures.keys()]) if (!figures.has(id)) editor.removeFigure(id);
  for (const id of goneNodes) editor.removeNode(id);
  for (const { record } of newEdges) editor.takeOut('edges', record.edge.id);
  for (const { record } of newNodes) editor.takeOut('nodes', record.node.id);
  for (const node of newNodes) editor.putNodeIn(node);
  for (const edge of newEdges) editor.putEdgeIn(edge);
  for (const figure of resolved.obstacles) {
    if (!isSameData(figure, world.figures.get(figure.id)?.figure)) editor.setFigure(figure);
  }

  if (!isSameData(world.bounds, resolved.bounds)) live.touchAll();
  world.bounds = resolved.bounds;
  editor.resetScene(scene, resolved);
  // Maps and sets keep the order in which their keys were first set, and layouts are in the scene's order.
  for (const id of edges.keys()) {
    const record = world.edges.get(id);
    if (record && world.edges.delete(id)) world.edges.set(id, record);
  }
  world.nodeLabelIds.clear();
  for (const { id } of resolved.nodeLabels) world.nodeLabelIds.add(id);
}

/** The nodes that are new, or that differ in themselves or in their labels. */
function prepareNodes(editor: Editor, scene: Scene, { nodes, nodeLabels }: ResolvedScene): PreparedNode[] {
  const indexesByNode = new Map<string, number[]>();
  nodeLabels.forEach(({ node }, i) => {
    if (!indexesByNode.get(node)?.push(i)) indexesByNode.set(node, [i]);
  });
  return nodes.flatMap((spec, i) => {
    const indexes = indexesByNode.get(spec.id) ?? [];
    const specs = indexes.map((k) => nodeLabels[k]);
    const old = editor.world.nodes.get(spec.id);
    const oldSpecs = old?.labels.map((label) => label.spec);
    if (isSameData(spec, old?.node.geometry) && isSameData(specs, oldSpecs)) return [];
    const labels = indexes.flatMap((k) => scene.nodeLabels?.[k] ?? []);
    return editor.prepareNode(scene.nodes[i], spec, labels, specs);
  });
}

function byId<T extends { id: string }>(items: T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}
