import { clamp } from '../../geometry/scalar';
import type { Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { ResolvedEdge, ResolvedNode, ResolvedObstacle, ResolvedScene } from '../../scene/resolved';
import { Edge } from './edge';
import { type BoxLookup, type Label, LabelFactory } from './label';
import { ObstacleIndex } from './obstacle-index';
import { type Obstacle, obstacleOfFigure, obstaclesOfEdge, obstaclesOfNode } from './obstacles';

/** Each part of the drawing comes with its entries in the index, so that an edit can take them out again. */
export type NodeRecord = { node: ResolvedNode; obstacles: Obstacle[] };
export type FigureRecord = { figure: ResolvedObstacle; obstacles: Obstacle[] };
export type EdgeRecord = { edge: Edge; labels: Label[]; obstacles: Obstacle[] };

/** The cells of the indexes are about as wide as a label, but within these limits, in pixels. */
const SMALLEST_CELL = 48;
const LARGEST_CELL = 4096;

/** What is in the drawing, by id and by place. It does not know where the labels are. */
export class World {
  readonly nodes = new Map<string, NodeRecord>();
  /** The scene's `obstacles`. */
  readonly figures = new Map<string, FigureRecord>();
  readonly edges = new Map<string, EdgeRecord>();
  readonly index: ObstacleIndex;
  bounds: Rect | undefined;
  /** Whether the drawing has, or once had, a group. */
  hasBorders = false;
  readonly nodeLookup = (id: string): ResolvedNode | undefined => this.nodes.get(id)?.node;
  readonly #labels: LabelFactory;

  constructor(scene: ResolvedScene, measurer: TextMeasurer | undefined, earlier?: BoxLookup) {
    this.bounds = scene.bounds;
    this.#labels = new LabelFactory(measurer);
    for (const node of scene.nodes) this.nodes.set(node.id, this.recordOfNode(node));
    for (const figure of scene.obstacles) this.figures.set(figure.id, this.recordOfFigure(figure));
    let count = 0;
    let sizes = 0;
    for (const spec of scene.edges) {
      const record = this.recordOfEdge(spec, earlier);
      this.edges.set(spec.id, record);
      for (const { forms } of record.labels) sizes += forms[0].width + forms[0].height;
      count += record.labels.length;
    }
    const all: Obstacle[] = [];
    for (const records of [this.nodes, this.figures, this.edges]) {
      for (const { obstacles } of records.values()) for (const obstacle of obstacles) all.push(obstacle);
    }
    this.index = new ObstacleIndex(all, clamp(Math.round(sizes / count || 0), SMALLEST_CELL, LARGEST_CELL));
  }

  // These three make a record, and add nothing to the drawing.

  recordOfNode(node: ResolvedNode): NodeRecord {
    this.hasBorders ||= node.group;
    return { node, obstacles: obstaclesOfNode(node) };
  }

  recordOfFigure(figure: ResolvedObstacle): FigureRecord {
    return { figure, obstacles: [obstacleOfFigure(figure)] };
  }

  recordOfEdge(spec: ResolvedEdge, earlier?: BoxLookup, nodes = this.nodeLookup): EdgeRecord {
    const edge = new Edge(spec, nodes);
    return { edge, labels: this.#labels.labelsOf(edge, earlier), obstacles: obstaclesOfEdge(edge) };
  }
}
