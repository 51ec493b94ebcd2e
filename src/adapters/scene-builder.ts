import { EdgeLabelError, fail } from '../errors';
import { emptyExtent, extend, extentOfPoints, extentOfRect } from '../geometry/extent';
import { appendCubic } from '../geometry/path-data';
import type { Point, Rect, Size } from '../geometry/types';
import { adaptMeasurer } from '../measure/adapt-measurer';
import { defaultMeasurer } from '../measure/default-measurer';
import { layoutRuns } from '../measure/runs/layout-runs';
import { readRuns } from '../measure/runs/read-runs';
import type { TextMeasurer, TextRun, TextStyle } from '../measure/types';
import { LIMITS } from '../scene/limits';
import { refusePast } from '../scene/read-values';
import type {
  LabelBox,
  Layout,
  Scene,
  SceneEdge,
  SceneLabel,
  SceneNode,
  SceneNodeLabel,
  SceneObstacle,
} from '../scene/types';

/** A host's drawing as a scene, and the positions that the host itself gave the labels. */
export type HostScene = {
  scene: Scene;
  layout: Layout;
  /** What could not be read, and so is not in the scene. Absent if there is nothing to say. */
  warnings?: string[];
};

/** With a slot for each label's id, which tells the adapter where to write the label back. */
export type HostReading<Slot> = HostScene & { slots: Map<string, Slot> };

/** What a caller is given of a reading, which may have more fields. */
export function sceneOf({ scene, layout, warnings }: HostScene): HostScene {
  return { scene, layout, ...(warnings && { warnings }) };
}

export type RoutedEdge = SceneEdge & { points: Point[] };

/** Collects a host's drawing. It keeps ids unique, by adding `#2`, `#3` and so on, and counts within the limits. */
export class SceneBuilder<Slot> {
  private readonly nodes: SceneNode[] = [];
  private readonly edges: RoutedEdge[] = [];
  private readonly obstacles: SceneObstacle[] = [];
  private readonly labels: (SceneLabel & Size)[] = [];
  private readonly boxes: LabelBox[] = [];
  private readonly nodeLabels: (SceneNodeLabel & Size)[] = [];
  private readonly nodeLabelBoxes: LabelBox[] = [];
  private readonly slots = new Map<string, Slot>();
  private readonly ids = { nodes: new Ids(), edges: new Ids(), obstacles: new Ids(), labels: new Ids() };
  private readonly extent = emptyExtent();
  private readonly warnings: string[] = [];
  private pointCount = 0;

  constructor(private readonly measurer?: TextMeasurer) {}

  measure(content: string | TextRun[], style: TextStyle | undefined, path: string): Size {
    const { text, runs } =
      typeof content === 'string' ? { text: content, runs: undefined } : readRuns(content, path, style);
    if (text.length > LIMITS.textLength) fail(path, text, `at most ${LIMITS.textLength} characters`);
    const { width, height } = layoutRuns(text, { style, runs }, adaptMeasurer(this.measurer ?? defaultMeasurer()));
    return { width, height };
  }

  warn(message: string): void {
    this.warnings.push(message);
  }

  addNode(node: SceneNode): SceneNode {
    const added = { ...node, id: this.ids.nodes.take(node.id, 'nodes') };
    this.nodes.push(added);
    extend(this.extent, extentOfRect(node));
    return added;
  }

  /** One of no area is left out. */
  addObstacle(id: string, rect: Rect & Pick<SceneObstacle, 'text' | 'style' | 'textAngle'>): void {
    if (rect.width > 0 && rect.height > 0)
      this.obstacles.push({ id: this.ids.obstacles.take(id, 'obstacles'), ...rect });
  }

  addPolygon(id: string, points: Point[]): void {
    this.obstacles.push({ id: this.ids.obstacles.take(id, 'obstacles'), points });
  }

  addEdge(edge: RoutedEdge): RoutedEdge {
    const added = { ...edge, id: this.ids.edges.take(edge.id, 'edges') };
    this.edges.push(added);
    extend(this.extent, extentOfPoints(edge.points));
    return added;
  }

  /** `centre` is where the host put the label, if it did. Returns the label's id. */
  addLabel(edge: RoutedEdge, label: SceneLabel & Size, slot: Slot, centre: Point | undefined): string {
    const added = this.register(label, slot, centre, this.boxes);
    edge.labels ??= [];
    edge.labels.push(added);
    this.labels.push(added);
    return added.id;
  }

  /** As `addLabel`, for a label that stands outside its node. */
  addNodeLabel(label: SceneNodeLabel & Size, slot: Slot, centre: Point | undefined): string {
    const added = this.register(label, slot, centre, this.nodeLabelBoxes);
    this.nodeLabels.push(added);
    return added.id;
  }

  /** Notes the label's slot and the host's box for it, and returns a copy whose id is unique. */
  private register<L extends Size & { id: string }>(
    label: L,
    slot: Slot,
    centre: Point | undefined,
    boxes: LabelBox[],
  ): L {
    const id = this.ids.labels.take(label.id, 'labels');
    this.slots.set(id, slot);
    if (centre) boxes.push({ id, cx: centre.x, cy: centre.y, width: label.width, height: label.height, angle: 0 });
    return { ...label, id };
  }

  /** The polyline through `points`, or if `curved` along the cubic spline that has these 3n + 1 control points. */
  route(points: Point[], curved: boolean, path: string): Point[] {
    const route = curved ? [points[0]] : points;
    for (let i = 3; curved && i < points.length && route.length <= LIMITS.pointsPerEdge; i += 3) {
      appendCubic(route, points[i - 3], points[i - 2], points[i - 1], points[i]);
    }
    this.pointCount += route.length;
    if (route.length <= LIMITS.pointsPerEdge && this.pointCount <= LIMITS.pointsPerScene) return route;
    const limits = `${LIMITS.pointsPerEdge} in an edge and ${LIMITS.pointsPerScene} in all`;
    throw new EdgeLabelError(`${path} takes the points past their limit of ${limits}; simplify the routes`);
  }

  /**
   * A host whose canvas can grow only to the right and downwards gives that canvas's top-left corner as `origin`.
   * The scene's bounds then start there, and leave room for any label on the other two sides.
   */
  finish(origin?: Point): HostReading<Slot> {
    const scene: Scene = { nodes: this.nodes, edges: this.edges };
    const hasNodeLabels = this.nodeLabels.length > 0;
    const hasLabels = hasNodeLabels || this.labels.length > 0;
    if (hasNodeLabels) scene.nodeLabels = this.nodeLabels;
    // A host draws plain text unless its reader says otherwise.
    if (hasLabels) scene.preferences = { background: false };
    if (this.obstacles.length > 0) scene.obstacles = this.obstacles;
    if (origin && hasLabels) scene.bounds = this.boundsFrom(origin);
    const order = new Map(this.edges.flatMap((edge) => edge.labels ?? []).map(({ id }, i) => [id, i]));
    const labels = this.boxes.sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0));
    return {
      scene,
      layout: hasNodeLabels ? { labels, nodeLabels: this.nodeLabelBoxes } : { labels },
      slots: this.slots,
      ...(this.warnings.length > 0 && { warnings: this.warnings }),
    };
  }

  private boundsFrom(origin: Point): Rect {
    const room =
      2 *
      [...this.labels, ...this.nodeLabels].reduce(
        (most, { width, height }) => Math.max(most, width, height),
        LEAST_ROOM,
      );
    // A drawing that already starts before the origin is not shown from there.
    const startsAt = (least: number, start: number): number => (least < start - room ? least - room : start);
    const [x, y] = [startsAt(this.extent.minX, origin.x), startsAt(this.extent.minY, origin.y)];
    return { x, y, width: this.extent.maxX + room - x, height: this.extent.maxY + room - y };
  }
}

const LEAST_ROOM = 32;

/** Hands out ids that are unique, by adding `#2`, `#3` and so on. */
export class Ids {
  /** For each id in use, the last suffix that was tried on it. */
  private readonly suffixes = new Map<string, number>();

  take(wanted: string, kind: string): string {
    refusePast(this.suffixes.size + 1, LIMITS.items, kind);
    let id = wanted;
    while (this.suffixes.has(id)) {
      const suffix = (this.suffixes.get(wanted) ?? 1) + 1;
      this.suffixes.set(wanted, suffix);
      id = `${wanted}#${suffix}`;
    }
    this.suffixes.set(id, 1);
    return id;
  }
}
