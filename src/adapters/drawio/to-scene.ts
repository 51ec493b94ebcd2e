// One page as a scene. A label that cannot be moved safely becomes an obstacle, with a warning.
import { describe } from '../../errors';
import { Path } from '../../geometry/path';
import type { OrientedRect, Point } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import { gapBetween, PARKED, STAY } from '../host-preferences';
import { type HostReading, SceneBuilder } from '../scene-builder';
import type { SvgElement } from '../svg/surface';
import { type Cell, ENDS, type Geometry } from './cells';
import type { Drawing } from './drawing';
import { type EdgeLabel, findLabelCells, readLabel, reasonToStay, toSceneLabel } from './labels';
import { INSTALL_ROUTER, type Route } from './routes/compute';
import { drawnPoints, isVisible, looksOf } from './routes/looks';
import { addCaption, addVertices } from './vertices';

/** A label that may move. `corners` are those of its edge, and `drawn` is what shows it in a picture. */
export type LabelSlot = { geometry: Geometry; corners: Path; centre: Point; box: OrientedRect; drawn: SvgElement[] };

/** Finds what shows a label in a picture, if that is where the model says. */
export type DrawnLabels = (label: EdgeLabel) => SvgElement[] | undefined;

const NOT_PICTURED = 'the picture does not show it where the model has it; export the picture again';

/** A label has the id of its cell, which for an edge's own text is the edge. */
export function toScene(
  drawing: Drawing,
  measurer?: TextMeasurer,
  drawnLabels: DrawnLabels = () => [],
): HostReading<LabelSlot> {
  const builder = new SceneBuilder<LabelSlot>(measurer);
  const labelCells = findLabelCells(drawing, measurer);
  const allLabels = new Set([...labelCells.values()].flat());
  const nodeIds = addVertices(builder, drawing, allLabels, measurer);

  const addEdge = (cell: Cell, route: Route, labels: Cell[]): void => {
    const [source, target] = ENDS.map((end) => nodeIds.get(drawing.endOf(cell, end)));
    const ends = { ...(source !== undefined && { source }), ...(target !== undefined && { target }) };
    const points = builder.route(drawnPoints(route.points, cell.style), false, `edge ${describe(cell.id)}`);
    const edge = builder.addEdge({ id: cell.id, ...ends, points, ...looksOf(cell.style) });
    const [corners, path] = [new Path(route.points), new Path(points)];
    for (const label of labels.map((own) => readLabel(own, corners, measurer))) {
      const { id, geometry } = label.cell as Cell & { geometry: Geometry };
      const warn = (reason: string): void => builder.warn(`label ${describe(id)} stays where it is: ${reason}`);
      const { box } = label;
      const drawn = drawnLabels(label);
      const reason = route.doubt ? `the route of its edge is in doubt, as ${route.doubt}` : reasonToStay(label);
      if (reason || !drawn) {
        warn(reason ?? NOT_PICTURED);
        addCaption(builder, `${id}:label`, { ...label.caption, box });
        continue;
      }
      const [added, centre, gap] = [toSceneLabel(label, path), { x: box.cx, y: box.cy }, gapBetween(box, path)];
      if (gap > PARKED) {
        warn(`it is ${Math.round(gap)} px from its edge`);
        added.preferences = { ...added.preferences, ...structuredClone(STAY) };
      }
      builder.addLabel(edge, added, { geometry, corners, centre, box, drawn }, centre);
    }
  };

  const unrouted: Cell[] = [];
  for (const [cell, labels] of labelCells) {
    if (labels.length === 0 && !isVisible(cell.style)) continue;
    const route = drawing.routeOf(cell);
    if (route === 'unrouted') unrouted.push(cell);
    else if (route !== 'undrawn') addEdge(cell, route, labels);
    else if (labels.length > 0) {
      builder.warn(`edge ${describe(cell.id)} lacks an end or a geometry, so it is not drawn; its label stays`);
    }
  }
  if (unrouted.length > 0 && allLabels.size > 0) builder.warn(unroutedWarning(unrouted));
  return builder.finish();
}

function unroutedWarning([first, ...others]: Cell[]): string {
  const which = `edge ${describe(first.id)}${others.length > 0 ? ` and of ${others.length} more` : ''}`;
  return (
    `the file does not store the route of ${which}, so labels there stay, and others cannot keep clear of it; ` +
    `${INSTALL_ROUTER}, and in a program pass the option router from loadDrawioRouter()`
  );
}
