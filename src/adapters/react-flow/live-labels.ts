import { EdgeLabelError } from '../../errors';
import type { OrientedRect } from '../../geometry/types';
import { LiveLayout, type PlaceOptions } from '../../placement';
import type { PlacedLabel, Scene, SceneEdge, SceneLabel, SceneNode } from '../../scene/types';

/** Nodes and edges that replace those with their ids. */
export type SceneEdits = { nodes: SceneNode[]; edges: SceneEdge[] };

/** Where a label is pinned on its edge. It is plain JSON. */
export type LabelPin = Pick<PlacedLabel, 'model' | 'parameter'>;

/** The placed labels of a flow. A pin outlasts its label, since React Flow takes edges away to hide or reconnect them. */
export class LiveLabels {
  readonly placed = new Map<string, PlacedLabel>();
  private live: LiveLayout;

  /** `onChange` gets the ids of the labels that have changed, come or gone, if there are any. */
  constructor(
    private readonly options: PlaceOptions,
    private readonly onChange: (ids: string[]) => void,
    readonly pins = new Map<string, LabelPin>(),
  ) {
    this.live = new LiveLayout({ nodes: [], edges: [] }, options);
  }

  setScene(given: Scene): void {
    const scene = { ...given, edges: given.edges.map((edge) => this.withPins(edge)) };
    if (this.placed.size > 0) {
      this.live.setScene(scene);
      this.publish();
      return;
    }
    // The first labels get a whole search, which edits would not give them.
    this.live = new LiveLayout(scene, this.options);
    this.publish({ changed: this.live.getLayout().labels, removed: [] });
  }

  /** False if an edit was refused: the scene is then wrong, or a label has gone to another edge. `setScene` tells which. */
  edit({ nodes, edges }: SceneEdits): boolean {
    try {
      for (const node of nodes) this.live.setNode(node);
      for (const edge of edges) this.live.setEdge(this.withPins(edge));
    } catch (error) {
      if (error instanceof EdgeLabelError) return false;
      throw error;
    }
    this.publish();
    return true;
  }

  pin(id: string, box?: OrientedRect): void {
    this.live.pinLabel(id, box);
    const { model, parameter } = this.live.getLabel(id) as PlacedLabel;
    this.pins.set(String(id), { model, parameter });
    this.publish();
  }

  unpin(id: string): void {
    this.live.unpinLabel(id);
    this.pins.delete(String(id));
    this.publish();
  }

  /** Gives the labels that are new to the layout the pins that wait for them. */
  private withPins(edge: SceneEdge): SceneEdge {
    if (this.pins.size === 0 || !Array.isArray(edge.labels)) return edge;
    const pinned = (label: SceneLabel): SceneLabel => {
      const pin = this.placed.has(label?.id) ? undefined : this.pins.get(label?.id);
      return pin && label.model == null && label.parameter == null ? { ...label, ...pin, modelFromPin: true } : label;
    };
    return { ...edge, labels: edge.labels.map(pinned) };
  }

  private publish({ changed, removed } = this.live.update()): void {
    for (const id of removed) this.placed.delete(id);
    for (const label of changed) {
      const { id, model, parameter } = label;
      this.placed.set(id, label);
      if (this.pins.has(id)) this.pins.set(id, { model, parameter });
    }
    if (changed.length + removed.length > 0) this.onChange([...removed, ...changed.map(({ id }) => id)]);
  }
}
