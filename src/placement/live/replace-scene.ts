import { isSameData } from '../../plain-data';
import { readScene } from '../../scene/read-scene';
import type { ResolvedEdge } from '../../scene/resolved';
import type { Preferences, Scene } from '../../scene/types';
import type { Editor } from './editor';

/** Edits only what differs between the scene that `editor` holds and `given`. If it throws, it has changed nothing. */
export function replaceScene(editor: Editor, given: Scene, overrides: Preferences | undefined): void {
  const { world, pins, live } = editor;
  const scene = Array.isArray(given?.edges)
    ? { ...given, edges: given.edges.map((edge) => pins.unsaved(edge)) }
    : given;
  const resolved = readScene(scene, editor.inheritance.models, overrides);
  const [nodes, figures, edges] = [byId(resolved.nodes), byId(resolved.obstacles), byId(resolved.edges)];

  const newNodes = resolved.nodes.filter((node) => !isSameData(node, world.nodes.get(node.id)?.node));
  const newFigures = resolved.obstacles.filter((figure) => !isSameData(figure, world.figures.get(figure.id)?.figure));
  const goneNodes = [...world.nodes.keys()].filter((id) => !nodes.has(id));
  const changedEnds = new Set<string | undefined>([...newNodes.map(({ id }) => id), ...goneNodes]);
  const isNew = (spec: ResolvedEdge): boolean =>
    changedEnds.has(spec.source) ||
    changedEnds.has(spec.target) ||
    !isSameData(spec, world.edges.get(spec.id)?.edge.spec);
  const prepared = resolved.edges.flatMap((spec, i) =>
    isNew(spec) ? editor.prepare(scene.edges[i], spec, (id) => nodes.get(id)) : [],
  );

  // A label may have gone from one edge to another, so all go out before any comes in.
  for (const id of [...world.edges.keys()]) if (!edges.has(id)) editor.removeEdge(id);
  for (const { record } of prepared) editor.takeOut(record.edge.id);
  for (const id of goneNodes) editor.removeArea('nodes', id);
  for (const id of [...world.figures.keys()]) if (!figures.has(id)) editor.removeArea('figures', id);
  for (const node of newNodes) editor.setNode(node);
  for (const figure of newFigures) editor.setFigure(figure);
  for (const edge of prepared) editor.putIn(edge);

  if (!isSameData(world.bounds, resolved.bounds)) live.touchAll();
  world.bounds = resolved.bounds;
  editor.inheritance = resolved.inheritance;
  editor.scene.reset(scene, resolved.edges);
  for (const id of edges.keys()) {
    editor.adoptSavedPins(id);
    // A map keeps the order in which its keys were first set, and layouts are in the scene's order.
    const record = world.edges.get(id);
    if (record && world.edges.delete(id)) world.edges.set(id, record);
  }
}

function byId<T extends { id: string }>(items: T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}
