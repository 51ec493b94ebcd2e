import { describe } from '../../errors';
import { flattenPathData } from '../../geometry/path-data';
import { LIMITS } from '../../scene/limits';
import type { DrawnCell, Editor } from '../editor/types';
import { readLabel } from './labels';
import { isShown, paintedBox, paintedFixtures, paintedLooks, paintedNode } from './painted';
import { isUsers, Records, store } from './records';
import { Route } from './route';
import type { Dialect, ShownEdge } from './types';

/**
 * Reads what JointJS or X6 has drawn, and moves labels in its model. A cell is its element on the page, so one that is
 * not drawn yet, or is out of view, waits until it is there.
 */
export class SvgEditor implements Editor<Element> {
  readonly hasLooseGroups = true;
  readonly container: Element;
  private readonly records = new Records();

  constructor(private readonly dialect: Dialect) {
    this.container = dialect.container;
  }

  cells(): Element[] {
    const { viewport, idAttribute } = this.dialect;
    return [...viewport.querySelectorAll(`[${idAttribute}]`)];
  }

  nameOf(cell: Element): string {
    return `the cell ${describe(this.idOf(cell))}`;
  }

  read(cell: Element): DrawnCell<Element> | undefined {
    const { dialect } = this;
    const id = this.idOf(cell);
    if (!isShown(cell) || dialect.elementOf(id) !== cell) return undefined;
    const edge = dialect.edgeOf(id);
    if (edge) return this.readEdge(cell, edge);
    const node = paintedNode(cell, dialect);
    return {
      node: node && { ...node, group: dialect.hasChildren(id) },
      labels: [],
      fixtures: paintedFixtures(cell, dialect),
    };
  }

  release(): void {
    for (const edge of this.dialect.allEdges()) {
      for (const [i, label] of edge.labels().entries()) if (!isUsers(label)) store(edge, i, undefined);
    }
  }

  private readEdge(cell: Element, edge: ShownEdge): DrawnCell<Element> | undefined {
    const { pathData, source, target, view } = edge;
    if (!pathData) return undefined;
    const points = flattenPathData(pathData, { field: 'its path', maxPoints: LIMITS.pointsPerEdge });
    const route = new Route(points, view);
    const looks = paintedLooks(cell, this.dialect);
    const drawn: DrawnCell<Element> = { edge: { points, source, target, ...looks }, labels: [], fixtures: [] };
    for (const [i, stored] of this.records.read(edge).entries()) {
      const element = edge.labelElement(i);
      if (!element || !isShown(element)) continue;
      const fixture = isUsers(stored) && paintedBox(element, this.dialect.viewport);
      const label = !isUsers(stored) && readLabel({ edge, route, dialect: this.dialect }, i, stored, element);
      if (fixture) drawn.fixtures.push(fixture);
      if (label) drawn.labels.push(label);
    }
    return drawn;
  }

  private idOf(cell: Element): string {
    return cell.getAttribute(this.dialect.idAttribute) ?? '';
  }
}
