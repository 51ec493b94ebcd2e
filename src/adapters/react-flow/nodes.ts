import { fail } from '../../errors';
import { type Fields, isObject, readArray, readChoice, readNumber, readObject, readString } from '../../fields';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { type Item, readItems, readLength, readXY } from '../host-fields';

/** A node that React Flow draws, with its box in flow coordinates. */
export type DrawnNode = Item & { id: string; box: Rect; isParent: boolean };

type Position = keyof typeof SIDE_MIDDLES;
type Origin = readonly [number, number];

/** As shares of a box's width and height. */
const SIDE_MIDDLES = { top: [0.5, 0], right: [1, 0.5], bottom: [0.5, 1], left: [0, 0.5] } as const;
const POSITIONS: Position[] = ['top', 'right', 'bottom', 'left'];

export function readPair(value: unknown, path: string): Origin {
  const [x, y] = readArray(value, path, 2);
  return [readNumber(x, `${path}[0]`), readNumber(y, `${path}[1]`)];
}

/** Undefined until the node has been rendered, unless it was given a size. */
function readLengthOf({ fields, path }: Item, name: 'width' | 'height'): number | undefined {
  const measured = readObject(fields.measured ?? {}, `${path}.measured`)[name];
  if (measured != null) return readLength(measured, `${path}.measured.${name}`);
  const given = [name, name === 'width' ? 'initialWidth' : 'initialHeight'].find((field) => fields[field] != null);
  return given === undefined ? undefined : readLength(fields[given], `${path}.${given}`);
}

/** The nodes of a flow, by id. */
export class FlowNodes {
  readonly items = new Map<string, Item>();
  /** The ids of the children of each parent. */
  readonly children = new Map<string, string[]>();

  constructor(
    flow: Item,
    private readonly nodeOrigin: Origin,
  ) {
    for (const item of readItems(flow, 'nodes')) {
      const { fields, path } = item;
      const id = readString(fields.id, `${path}.id`);
      if (this.items.has(id)) fail(`${path}.id`, id, 'an id that is not already in use');
      this.items.set(id, item);
      if (fields.parentId == null) continue;
      const parent = readString(fields.parentId, `${path}.parentId`);
      if (!this.children.get(parent)?.push(id)) this.children.set(parent, [id]);
    }
  }

  /** Nothing for a node that is hidden, or that has no size yet. */
  drawn(id: string): DrawnNode | undefined {
    const item = this.items.get(id) as Item;
    const [width, height] = [readLengthOf(item, 'width'), readLengthOf(item, 'height')];
    if (item.fields.hidden || width === undefined || height === undefined) return undefined;
    return { ...item, id, box: { ...this.topLeftOf(item, 0), width, height }, isParent: this.children.has(id) };
  }

  private topLeftOf(item: Item, depth: number): Point {
    const { fields, path } = item;
    if (isObject(fields.internals))
      return readXY(fields.internals.positionAbsolute, `${path}.internals.positionAbsolute`);
    if (depth > LIMITS.nesting)
      fail(`${path}.parentId`, fields.parentId, `no cycle, and at most ${LIMITS.nesting} levels`);
    const parent = fields.parentId == null ? undefined : this.items.get(String(fields.parentId));
    const offset = parent ? this.topLeftOf(parent, depth + 1) : { x: 0, y: 0 };
    const { x, y } = readXY(fields.position, `${path}.position`);
    const [originX, originY] = fields.origin == null ? this.nodeOrigin : readPair(fields.origin, `${path}.origin`);
    return {
      x: offset.x + x - originX * (readLengthOf(item, 'width') ?? 0),
      y: offset.y + y - originY * (readLengthOf(item, 'height') ?? 0),
    };
  }
}

/** The handles that an end may take, in React Flow's order, or undefined for a plain node that lists none. */
function handlesOf(node: DrawnNode, end: 'source' | 'target', isStrict: boolean): Item[] | undefined {
  const { internals, handles } = node.fields;
  // In the loose connection mode an edge may also end at a source handle.
  const types = end === 'source' || isStrict ? [end] : ['target', 'source'];
  if (isObject(internals)) {
    const path = `${node.path}.internals.handleBounds`;
    const fields: Fields = readObject(internals.handleBounds ?? {}, path);
    return types.flatMap((type) => readItems({ fields, path }, type));
  }
  if (handles == null) return undefined;
  return types.flatMap((type) => readItems(node, 'handles').filter(({ fields }) => fields.type === type));
}

function middleOfSide(box: Rect, position: unknown, path: string): Point & { position: Position } {
  const side = readChoice(position, path, POSITIONS);
  const [across, down] = SIDE_MIDDLES[side];
  return { x: box.x + across * box.width, y: box.y + down * box.height, position: side };
}

/** Where an edge meets the node, or undefined if the node has no such handle, so that the edge is not drawn. */
export function findEnd(
  node: DrawnNode,
  end: 'source' | 'target',
  handleId: unknown,
  isStrict: boolean,
): (Point & { position: Position }) | undefined {
  const handles = handlesOf(node, end, isStrict);
  if (!handles) {
    const position = node.fields[`${end}Position`] ?? (end === 'source' ? 'bottom' : 'top');
    return middleOfSide(node.box, position, `${node.path}.${end}Position`);
  }
  const handle = handles.find(({ fields }) => !handleId || fields.id === handleId);
  if (!handle) return undefined;
  const { fields, path } = handle;
  const { x, y } = readXY(fields, path);
  const [width, height] = ['width', 'height'].map((name) => readLength(fields[name] ?? 1, `${path}.${name}`));
  return middleOfSide({ x: node.box.x + x, y: node.box.y + y, width, height }, fields.position, `${path}.position`);
}
