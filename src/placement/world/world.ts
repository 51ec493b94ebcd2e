import { clamp } from '../../geometry/scalar';
import type { Rect, Size } from '../../geometry/types';
import type { ResolvedEdge, ResolvedLabel, ResolvedNode, ResolvedObstacle, ResolvedScene } from '../../scene/resolved';
import { Edge } from './edge';
import type { FormMeasurer } from './forms';
import { type BoxLookup, type EdgeLabel, LabelFactory, type NodeLabel } from './label';
import { Node } from './node';
import { ObstacleIndex } from './obstacle-index';
import { type Obstacle, obstacleOfFigure, obstaclesOfEdge, obstaclesOfNode } from './obstacles';

/** Each part of the drawing comes with its entries in the index, so that an edit can take them out again. */
export type NodeRecord = { node: Node; labels: NodeLabel[]; obstacles: Obstacle[] };
export type FigureRecord = { figure: ResolvedObstacle; obstacles: Obstacle[] };
export type EdgeRecord = { edge: Edge; labels: EdgeLabel[]; obstacles: Obstacle[] };

/** The cells of the indexes are about as wide as a label, but within these limits, in pixels. */
const SMALLEST_CELL = 32;
const LARGEST_CELL = 4096;

/** What is in the drawing, by id and by place. It does not know where the labels are. */
export class World {
  readonly nodes = new Map<string, NodeRecord>();
  /** The scene's `obstacles`. */
  readonly figures = new Map<string, FigureRecord>();
  readonly edges = new Map<string, EdgeRecord>();
  /** The ids of the labels of nodes, in the scene's order. */
  readonly nodeLabelIds = new Set<string>();
  readonly index: ObstacleIndex;
  /** The cell of a grid that suits the labels. */
  readonly labelCell: Size;
  bounds: Rect | undefined;
  /** Whether the drawing has, or once had, a group. */
  hasBorders = false;
  readonly nodeLookup = (id: string): ResolvedNode | undefined => this.nodes.get(id)?.node.geometry;
  readonly #labels: LabelFactory;

  constructor(scene: ResolvedScene, measure: FormMeasurer | undefined, earlier?: BoxLookup) {
    this.bounds = scene.bounds;
    this.#labels = new LabelFactory(measure);
    for (const node of scene.nodes) this.nodes.set(node.id, this.recordOfNode(node));
    for (const figure of scene.obstacles) this.figures.set(figure.id, this.recordOfFigure(figure));
    for (const spec of scene.edges) this.edges.set(spec.id, this.recordOfEdge(spec, earlier));
    for (const spec of scene.nodeLabels) {
      const { node, labels } = this.nodes.get(spec.node) as NodeRecord;
      labels.push(this.#labels.labelOfNode(spec, node));
      this.nodeLabelIds.add(spec.id);
    }
    let count = 0;
    let widths = 0;
    let heights = 0;
    for (const records of [this.nodes, this.edges]) {
      for (const { labels } of records.values()) {
        for (const { forms } of labels) {
          widths += forms[0].width;
          heights += forms[0].height;
        }
        count += labels.length;
      }
    }
    const all: Obstacle[] = [];
    for (const records of [this.nodes, this.figures, this.edges]) {
      for (const { obstacles } of records.values()) for (const obstacle of obstacles) all.push(obstacle);
    }
    const cellFor = (total: number): number => clamp(Math.round(total / count || 0), SMALLEST_CELL, LARGEST_CELL);
    this.labelCell = { width: cellFor(widths + heights), height: cellFor(3 * heights) };
    this.index = new ObstacleIndex(all, this.labelCell.width);
  }

  // These three make a record, and add nothing to the drawing.

  recordOfNode(spec: ResolvedNode, labels: ResolvedLabel[] = []): NodeRecord {
    const node = new Node(spec);
    this.hasBorders ||= spec.group;
    return {
      node,
      labels: labels.map((label) => this.#labels.labelOfNode(label, node)),
      obstacles: obstaclesOfNode(node),
    };
  }

  recordOfFigure(figure: ResolvedObstacle): FigureRecord {
    return { figure, obstacles: [obstacleOfFigure(figure)] };
  }

  recordOfEdge(spec: ResolvedEdge, earlier?: BoxLookup, nodes = this.nodeLookup): EdgeRecord {
    const edge = new Edge(spec, nodes);
    return { edge, labels: this.#labels.labelsOf(edge, earlier), obstacles: obstaclesOfEdge(edge) };
  }
}
