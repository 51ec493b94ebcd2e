// The cells of one page, as the file has them.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe, EdgeLabelError } from '../../errors';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { refusePast } from '../../scene/read-values';
import { Attributes, childOf, childrenOf, localName } from '../xml/document';
import { Style } from './style';

export type End = 'source' | 'target';

/** Its positions count from the corner of the cell's parent. */
export type Geometry = Rect & {
  element: XmlElement;
  /** `x` and `y` are shares of the parent's box, or for a label its place along and beside its edge. */
  relative: boolean;
  offset: Point;
  waypoints: Point[];
  /** Of the ends that are not connected. */
  freeEnds: Partial<Record<End, Point>>;
};

export type Cell = {
  id: string;
  /** The root and the layers are neither vertices nor edges. */
  kind: 'vertex' | 'edge' | 'layer';
  style: Style;
  /** The label as it is saved: plain text or HTML, maybe with placeholders. */
  value: string;
  /** The attributes of the `object` or `UserObject` round the cell, if there is one. */
  data: Record<string, string>;
  geometry?: Geometry;
  parent?: Cell;
  children: Cell[];
  ends: Partial<Record<End, Cell>>;
  visible: boolean;
  collapsed: boolean;
};

export const ENDS = ['source', 'target'] as const;

/** In the order of painting: each cell before its children. */
export function readCells(model: XmlElement | undefined): Cell[] {
  const read = childrenOf(childOf(model, 'root')).flatMap((outer) => {
    const element = localName(outer) === 'mxCell' ? outer : childOf(outer, 'mxCell');
    return element ? [{ cell: readCell(element, outer), links: element.attributes }] : [];
  });
  refusePast(read.length, LIMITS.items, 'cells');
  const byId = new Map<string | undefined, Cell>(read.toReversed().map(({ cell }) => [cell.id, cell]));
  for (const { cell, links } of read) {
    cell.parent = byId.get(links.parent);
    cell.parent?.children.push(cell);
    cell.ends = { source: byId.get(links.source), target: byId.get(links.target) };
  }
  const ordered = new Set<Cell>();
  for (const { cell } of read) if (!cell.parent) collect(cell, ordered, 0);
  const lost = read.find(({ cell }) => !ordered.has(cell));
  if (lost) {
    throw new EdgeLabelError(`the parents of cell ${describe(lost.cell.id)} run in a circle; end them at a layer`);
  }
  return [...ordered];
}

function collect(cell: Cell, ordered: Set<Cell>, depth: number): void {
  if (depth > LIMITS.nesting) {
    const remedy = 'use fewer levels of groups';
    throw new EdgeLabelError(
      `cell ${describe(cell.id)} is nested deeper than the limit of ${LIMITS.nesting}; ${remedy}`,
    );
  }
  ordered.add(cell);
  for (const child of cell.children) collect(child, ordered, depth + 1);
}

function readCell(element: XmlElement, outer: XmlElement): Cell {
  const data = outer === element ? {} : outer.attributes;
  const { id = '', value = '', style = '' } = { ...element.attributes, ...(data.id && { id: data.id }) } as typeof data;
  const owner = `cell ${describe(id)}`;
  const flags = new Attributes(element, owner);
  const kind = flags.flag('edge', false) ? 'edge' : flags.flag('vertex', false) ? 'vertex' : 'layer';
  const geometry = childOf(element, 'mxGeometry');
  return {
    id,
    kind,
    style: new Style(style, kind === 'edge'),
    value: outer === element ? value : (data.label ?? ''),
    data,
    geometry: geometry && readGeometry(geometry, owner),
    children: [],
    ends: {},
    visible: flags.flag('visible', true),
    collapsed: flags.flag('collapsed', false),
  };
}

/** The child that fills this field of a geometry. */
export function fieldOf(geometry: XmlElement, name: string): XmlElement | undefined {
  return childrenOf(geometry).find(({ attributes }) => attributes.as === name);
}

function readGeometry(element: XmlElement, owner: string): Geometry {
  // draw.io itself sometimes writes NaN, and reads it as 0.
  const numberOf = (of: XmlElement | undefined, name: string): number =>
    of?.attributes[name] === 'NaN' ? 0 : new Attributes(of, owner).number(name, 0);
  const pointOf = (of: XmlElement | undefined): Point => ({ x: numberOf(of, 'x'), y: numberOf(of, 'y') });
  const [source, target] = ENDS.map((end) => fieldOf(element, `${end}Point`));
  return {
    element,
    ...pointOf(element),
    width: Math.max(numberOf(element, 'width'), 0),
    height: Math.max(numberOf(element, 'height'), 0),
    relative: new Attributes(element, owner).flag('relative', false),
    offset: pointOf(fieldOf(element, 'offset')),
    waypoints: childrenOf(fieldOf(element, 'points'), 'mxPoint').map(pointOf),
    freeEnds: { source: source && pointOf(source), target: target && pointOf(target) },
  };
}

/** The cell, then its parent, and so on. */
export function* lineOf(cell: Cell | undefined): Generator<Cell> {
  for (let at = cell; at; at = at.parent) yield at;
}
