import type { XmlElement } from '@rgrove/parse-xml';
import { describe, fail } from '../../errors';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { refusePast } from '../../scene/read-values';
import type { ArrowheadSize, SceneEdge, SceneNode } from '../../scene/types';
import { arrowsOf } from '../branches';
import { strokeFields } from '../figures';
import { Attributes, childOf, childrenOf, localName } from '../xml/document';
import { flattenCurve } from './curves';
import { cutAtOutline } from './outline';
import { findRealizer, type Graph, type GraphNode } from './read-graph';

export type GraphEdge = {
  id: string;
  source: SceneNode;
  target: SceneNode;
  looks: Pick<SceneEdge, 'arrows' | 'arrowheads' | 'strokeWidth'>;
  /** The route as drawn: curves flattened, and cut at the outlines of the end nodes. */
  points: Point[];
  /** What yEd's models see: the ports and bends, and the boxes of the end nodes. */
  geometry: { points: Point[]; source: Rect; target: Rect };
  labels: XmlElement[];
};

/** Each label is resolved along its whole edge, so this bounds the work. */
const MOST_LABEL_POINTS = 20_000_000;

/** The edges that are drawn, which leaves out those within a closed folder. */
export function readEdges({ edges, drawnAs }: Graph): GraphEdge[] {
  const ids = uniqueIds(edges);
  let points = 0;
  let labelPoints = 0;
  return edges.flatMap((element, index) => {
    const owner = `edge ${describe(ids[index])}`;
    const [source, target] = ['source', 'target'].map(
      (end) =>
        drawnAs.get(element.attributes[end]) ?? fail(`${owner}: ${end}`, element.attributes[end], 'the id of a node'),
    );
    const { id } = source.node;
    if (source === target && (element.attributes.source !== id || element.attributes.target !== id)) return [];
    const edge = readEdge(element, ids[index], source, target);
    points += edge.points.length;
    refusePast(points, LIMITS.pointsPerScene, 'points');
    labelPoints += edge.labels.length * Math.max(edge.points.length, edge.geometry.points.length);
    refusePast(labelPoints, MOST_LABEL_POINTS, 'points, counted once for each label of their edge');
    return [edge];
  });
}

/** GraphML needs no edge ids, and scripts repeat them. Such an edge is named for its place in the file. */
function uniqueIds(edges: XmlElement[]): string[] {
  const given = new Set(edges.map((edge) => edge.attributes.id));
  const used = new Set<string>();
  return edges.map(({ attributes }, index) => {
    let { id } = attributes;
    if (!id || used.has(id)) {
      for (id = `#${index}`; given.has(id); ) id = `#${id}`;
    }
    used.add(id);
    return id;
  });
}

function readEdge(element: XmlElement, id: string, source: GraphNode, target: GraphNode): GraphEdge {
  const owner = `edge ${describe(id)}`;
  const realizer = findRealizer(element, ['Path', 'EdgeLabel', 'Arrows']);
  const path = childOf(realizer, 'Path');
  const ports = new Attributes(path, owner);
  const portOf = ({ x, y, width, height }: Rect, end: 's' | 't'): Point => ({
    x: x + width / 2 + ports.number(`${end}x`, 0),
    y: y + height / 2 + ports.number(`${end}y`, 0),
  });
  const bends = childrenOf(path, 'Point').map((point) => {
    const bend = new Attributes(point, owner);
    return { x: bend.number('x'), y: bend.number('y') };
  });
  const control = [portOf(source.box, 's'), ...bends, portOf(target.box, 't')];
  const style = {
    kind: realizer ? localName(realizer) : '',
    straightness: new Attributes(realizer, owner).number('straightness', 0.1),
    selfLoop: source === target,
  };
  const curve = flattenCurve(control, style, LIMITS.pointsPerEdge);
  if (curve.length > LIMITS.pointsPerEdge) {
    fail(`${owner}: the route`, curve, `at most ${LIMITS.pointsPerEdge} points; remove bends`);
  }
  return {
    id,
    source: source.node,
    target: target.node,
    looks: readLooks(realizer, owner),
    points: cutAtOutline(cutAtOutline(curve, source.outline).reverse(), target.outline).reverse(),
    geometry: { points: control, source: source.box, target: target.box },
    labels: childrenOf(realizer, 'EdgeLabel'),
  };
}

function readLooks(realizer: XmlElement | undefined, owner: string): GraphEdge['looks'] {
  const arrows = new Attributes(childOf(realizer, 'Arrows'), owner);
  const [source, target] = ['source', 'target'].map((end) => arrowheadOf(arrows.text(end) ?? 'none'));
  const strokeWidth = new Attributes(childOf(realizer, 'LineStyle'), owner).number('width', 1, 0);
  return {
    arrows: arrowsOf({ startArrow: !!source, endArrow: !!target }),
    ...strokeFields(strokeWidth, source, target),
  };
}

/** The file gives only an arrowhead's name. These sizes are estimates. */
function arrowheadOf(name: string): ArrowheadSize | undefined {
  if (name === 'none') return undefined;
  if (name === 'white_delta' || name.startsWith('crows_foot')) return { length: 16, width: 12 };
  if (name.endsWith('diamond')) return { length: 14, width: 10 };
  return /short|circle|dash|t_shape/.test(name) ? { length: 8, width: 8 } : { length: 12, width: 10 };
}
