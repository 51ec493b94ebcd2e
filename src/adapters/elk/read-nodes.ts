import { EdgeLabelError, fail } from '../../errors';
import { readString } from '../../fields';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import type { SceneNode } from '../../scene/types';
import { addTo } from '../grouping';
import { type Item, isTrue, readItems, readPosition, readSize, textOf } from '../host-fields';
import type { ElkContext } from './context';
import { isMovable, type OwnedLabel } from './node-labels';
import { cornerOf, holds, SCENE_ORIGIN } from './positions';

/** A node, with its box in the scene. */
export type ElkNode = Item & {
  id: string;
  rect: Rect;
  parent: ElkNode | undefined;
  depth: number;
  /** What the coordinates of its children, ports and labels, and of its edges, count from. Empty for the default. */
  shapeCoords: string;
  edgeCoords: string;
  /** The root is not in the scene. */
  drawn?: SceneNode;
  /** Its labels that are to be placed. */
  movable: OwnedLabel[];
};

/** What an edge can end at: a node, or a port of one. */
export type ElkEnd = { node: ElkNode; rect: Rect };

/** The root comes first. ELK lays out a graph in which ports share an id, so an id may stand for several `ends`. */
export type ElkTree = { nodes: ElkNode[]; byId: Map<string, ElkNode>; ends: Map<string, ElkEnd[]> };

/** The mode of coordinates that an element sets, or else inherits. */
export function coordsOf(
  context: ElkContext,
  item: Item,
  name: 'shapeCoords' | 'edgeCoords',
  parent?: ElkNode,
): string {
  const own = context.option(item, name);
  return own && own !== 'INHERIT' ? own : (parent?.[name] ?? '');
}

/** Adds every node but the root to the scene, with its ports as obstacles. */
export function readNodes(context: ElkContext, root: Item): ElkTree {
  const tree: ElkTree = { nodes: [], byId: new Map(), ends: new Map() };
  const addEnd = (id: string, end: ElkEnd): void => addTo(tree.ends, id, end);
  const visit = (item: Item, parent?: ElkNode): void => {
    const node = readNode(context, item, parent);
    tree.nodes.push(node);
    if (parent) {
      if (tree.byId.has(node.id)) fail(`${node.path}.id`, node.id, 'an id that no other node has');
      tree.byId.set(node.id, node);
      addEnd(node.id, { node, rect: node.rect });
    }
    const children = readItems(item, 'children');
    addNode(context, node, children.length > 0);
    for (const port of readItems(item, 'ports')) {
      const id = readString(port.fields.id, `${port.path}.id`);
      addEnd(id, { node, rect: addPort(context, port, id, node) });
    }
    for (const child of children) visit(child, node);
  };
  visit(root);
  const [top] = tree.nodes;
  if (!tree.ends.has(top.id)) addEnd(top.id, { node: top, rect: top.rect });
  return tree;
}

/** A label that stays is an obstacle, unless a solid node guards it. The one label inside a group is also its title. */
function addNode(context: ElkContext, node: ElkNode, group: boolean): void {
  const all = readLabels(context, node, originIn(node));
  const mayMove = context.movesNodeLabels && node.parent !== undefined && !group;
  const labels: OwnedLabel[] = [];
  for (const label of all) (mayMove && isMovable(context, label, node) ? node.movable : labels).push(label);
  const inside = node.parent ? labels.filter(({ rect }) => holds(node.rect, rect)) : [];
  const mayOpen = group || isTrue(context.option(node, 'insideSelfLoops.activate'));
  const title = mayOpen && labels.length === 1 ? inside[0] : undefined;
  for (const label of labels) {
    const isGuarded = !mayOpen && inside.includes(label);
    if (!isGuarded) context.builder.addObstacle(`${node.id}:label`, label.rect);
  }
  if (!node.parent) return;
  const text = labels.map((label) => label.text).join('\n');
  node.drawn = context.builder.addNode({
    id: node.id,
    ...node.rect,
    ...(group && { group }),
    ...(text && { text }),
    ...(title && { titleBox: title.rect }),
  });
}

/** The point that the positions of a node's children, ports and labels count from. */
function originIn(node: ElkNode): Point {
  return node.shapeCoords === 'ROOT' ? SCENE_ORIGIN : node.rect;
}

function readNode(context: ElkContext, item: Item, parent?: ElkNode): ElkNode {
  const depth = parent ? parent.depth + 1 : 0;
  if (depth > LIMITS.nesting) {
    throw new EdgeLabelError(`graph.children hold themselves or are nested over ${LIMITS.nesting} deep; flatten them`);
  }
  if (parent) readPosition(item, 'elk.layout');
  const origin = parent ? originIn(parent) : SCENE_ORIGIN;
  return {
    ...item,
    id: readString(item.fields.id ?? (parent ? undefined : ''), `${item.path}.id`),
    rect: { ...cornerOf(item, origin), ...readSize(item) },
    parent,
    depth,
    movable: [],
    shapeCoords: coordsOf(context, item, 'shapeCoords', parent),
    edgeCoords: coordsOf(context, item, 'edgeCoords', parent),
  };
}

function addPort(context: ElkContext, port: Item, id: string, node: ElkNode): Rect {
  const rect = { ...cornerOf(port, originIn(node)), ...readSize(port) };
  context.builder.addObstacle(id, rect);
  const origin = coordsOf(context, port, 'shapeCoords', node) === 'ROOT' ? SCENE_ORIGIN : rect;
  for (const label of readLabels(context, port, origin)) context.builder.addObstacle(`${id}:label`, label.rect);
  return rect;
}

function readLabels(context: ElkContext, owner: Item, origin: Point): OwnedLabel[] {
  return readItems(owner, 'labels').flatMap((item, index) => {
    const size = context.sizeOfLabel(item);
    if (!size) return [];
    const rect = { ...cornerOf(item, origin), ...size };
    return [{ item, index, text: textOf(item.fields.text), origin, position: cornerOf(item, SCENE_ORIGIN), rect }];
  });
}
