import {
  type Layout,
  LiveLayout,
  type ModelJSON,
  midpointLayout,
  type OrientedRect,
  type PlacedLabel,
  type PlacedLayout,
  type Point,
  type Preferences,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from 'edgelabel';
import { endKeeper, polylineOf } from './routes';

/** `layout` is where the file's own tool put the labels, and `warnings` say what could not be read from it. */
export type Diagram = { scene: Scene; layout?: Layout; warnings?: string[] };

/** What the side panel lays over the diagram. Without a `model`, the labels keep those of the file. */
export type Settings = { model?: ModelJSON; preferences?: Preferences };

/** One open diagram with its settings. Other settings make another editor, so wrong ones change nothing. */
export class Editor {
  readonly #file: Scene;
  readonly #start: Scene;
  readonly #live: LiveLayout;
  /** With every edit applied. */
  scene: Scene;
  layout: PlacedLayout;

  constructor(
    { scene, layout }: Diagram,
    readonly settings: Settings = {},
  ) {
    this.#file = scene;
    const modelled = settings.model ? withOneModel(scene, settings.model) : scene;
    const preferences = { ...scene.preferences, ...settings.preferences };
    this.#live = new LiveLayout(settings.preferences ? { ...modelled, preferences } : modelled, { previous: layout });
    this.#start = this.#live.getScene();
    this.scene = this.#start;
    this.layout = this.#live.getLayout();
  }

  /** The diagram as it has been dragged, with its labels placed afresh. */
  withSettings(change: Settings): Editor {
    const { nodes, edges } = this.scene;
    const fromFile = new Map((this.#file.edges ?? []).map((edge) => [String(edge.id), edge]));
    const routed = edges.map(({ id, points, path }) => ({ ...fromFile.get(id), id, points, path }));
    return new Editor({ scene: { ...this.#file, nodes, edges: routed } }, { ...this.settings, ...change });
  }

  get midpoints(): PlacedLayout {
    return midpointLayout(withOneModel(this.scene, undefined));
  }

  get pinned(): Set<string> {
    const labels = this.scene.edges.flatMap((edge) => edge.labels ?? []);
    return new Set(labels.filter(({ parameter }) => parameter != null).map(({ id }) => id));
  }

  /** Whether the file or the settings name a model for the label. */
  hasModel({ id, edge: edgeId }: PlacedLabel): boolean {
    const edge = edgeIn(this.#start.edges, edgeId);
    return (edge.labels?.find((label) => label.id === id)?.model ?? edge.model ?? this.#start.model) != null;
  }

  /** Starts a drag of a node. The result puts its top-left corner at a point. */
  dragNode(node: SceneNode): (to: Point) => void {
    const polylines = this.scene.edges
      .filter((edge) => polylineOf(edge).length > 0 && edge.source !== edge.target)
      .filter((edge) => [edge.source, edge.target].map(String).includes(node.id))
      .map((edge) => ({ id: edge.id, keepEnds: endKeeper(this.scene, edge) }));
    return (to) => {
      this.#live.moveNode(node.id, to);
      const moved = this.#live.getScene();
      for (const { id, keepEnds } of polylines)
        this.#reroute(id, keepEnds(edgeIn(moved.edges, id).points ?? [], moved));
      this.#update();
    };
  }

  /** Starts an edit of an edge's bends. The result gives the edge new points. */
  editRoute(edge: SceneEdge): (points: Point[]) => void {
    const keepEnds = endKeeper(this.scene, edge);
    return (points) => {
      this.#reroute(edge.id, keepEnds(points, this.scene));
      this.#update();
    };
  }

  pin(id: string, box: OrientedRect): void {
    this.#live.pinLabel(id, box);
    this.#update();
  }

  release(ids: Iterable<string>): void {
    for (const id of ids) this.#live.unpinLabel(id);
    this.#update();
  }

  /** `scene` shows a pin as a model and a parameter, which must not become the label's own, so this goes by `#start`. */
  #reroute(id: string, points: Point[]): void {
    const edge = edgeIn(this.#start.edges, id);
    const { pinned } = this;
    const labels = edge.labels?.map((label) => (pinned.has(label.id) ? label : { ...label, parameter: undefined }));
    this.#live.setEdge({ ...edge, points, path: undefined, labels });
  }

  #update(): void {
    this.#live.update();
    this.scene = this.#live.getScene();
    this.layout = this.#live.getLayout();
  }
}

export function edgeIn(edges: SceneEdge[], id: string): SceneEdge {
  return edges.find((edge) => edge.id === id) as SceneEdge;
}

/** The scene with `model` for every label, and none fixed. */
function withOneModel(scene: Scene, model: ModelJSON | undefined): Scene {
  const edges = (scene.edges ?? []).map((edge) => ({
    ...edge,
    model: undefined,
    labels: edge.labels?.map((label) => ({ ...label, model: undefined, parameter: undefined })),
  }));
  return { ...scene, edges, model };
}
