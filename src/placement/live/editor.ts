import type { OrientedRect } from '../../geometry/types';
import type { ResolvedEdge, ResolvedLabel, ResolvedNode, ResolvedObstacle, ResolvedScene } from '../../scene/resolved';
import type { Scene, SceneEdge, SceneNode, SceneNodeLabel } from '../../scene/types';
import { fixedPosition, positionAtBox } from '../candidates/anchors';
import type { Position } from '../candidates/position';
import { type Part, partsOf } from '../report/parts';
import { FIXED, FREE } from '../solver/freedom';
import { keptAt } from '../solver/keep';
import type { LabelState } from '../solver/labeling';
import { formLike } from '../world/forms';
import { isOfEdge, type Label } from '../world/label';
import type { EdgeRecord, NodeRecord, World } from '../world/world';
import { followOwner } from './follow';
import type { LiveLabeling, Start } from './live-labeling';
import { LiveScene } from './live-scene';
import { type EndNodeFinder, followPin, type Pin, pinAt } from './pin';
import { type GivenLabel, Pins, unfixed } from './pins';

/** Where the labels of an owner start, and the pins of those that have one. */
type Starts = { starts: Start[]; pins: Map<string, Pin> };

/** An edge or a node that has been checked, with its labels measured. */
export type PreparedEdge = Starts & { given: SceneEdge; record: EdgeRecord };
export type PreparedNode = Starts & { given: SceneNode; labels: SceneNodeLabel[]; record: NodeRecord };

/**
 * Applies edits to the scene, the world, the labeling and the pins together. Only the `prepare` methods can throw, and
 * they change nothing. An owner is replaced by taking the old one out and putting the new one in.
 */
export class Editor {
  readonly scene = new LiveScene();
  readonly pins = new Pins();
  readonly world: World;
  inheritance: ResolvedScene['inheritance'];

  constructor(
    readonly live: LiveLabeling,
    scene: Scene,
    resolved: ResolvedScene,
  ) {
    this.world = live.labeling.world;
    this.inheritance = resolved.inheritance;
    this.resetScene(scene, resolved);
  }

  /** For a scene that the world matches already. */
  resetScene(scene: Scene, resolved: ResolvedScene): void {
    this.inheritance = resolved.inheritance;
    this.scene.reset(scene, resolved.edges);
    for (const edge of this.scene.edges.values()) edge.labels = edge.labels?.map((label) => this.#adoptPin(label));
    for (const label of this.scene.nodeLabels.values()) this.scene.setNodeLabel(this.#adoptPin(label));
  }

  setFigure(figure: ResolvedObstacle): void {
    const record = this.world.recordOfFigure(figure);
    this.live.replaceObstacles(this.world.figures.get(figure.id)?.obstacles ?? [], record.obstacles);
    this.world.figures.set(figure.id, record);
  }

  removeFigure(id: string): void {
    this.live.replaceObstacles(this.world.figures.get(id)?.obstacles ?? [], []);
    this.world.figures.delete(id);
    this.scene.obstacles.delete(id);
  }

  /** `nodes` are those that the scene will have, if they differ from those that it has. */
  prepareEdge(given: SceneEdge, spec: ResolvedEdge, nodes = this.world.nodeLookup): PreparedEdge {
    // A pinned label leaves its stack.
    const stacks = spec.stacks?.map((stack) => stack.filter(({ id }) => !this.pins.has(id)));
    const record = this.world.recordOfEdge({ ...spec, stacks }, (id) => this.partOf(id)?.box.toRect(), nodes);
    return { given, record, ...this.#startsOf(record.labels, nodes) };
  }

  prepareNode(given: SceneNode, spec: ResolvedNode, labels: SceneNodeLabel[], specs: ResolvedLabel[]): PreparedNode {
    const record = this.world.recordOfNode(spec, specs);
    return { given, labels, record, ...this.#startsOf(record.labels, this.world.nodeLookup) };
  }

  /** Takes the edge or node with this id, if there is one, out of the drawing. It keeps its place in the scene's order. */
  takeOut(kind: 'edges' | 'nodes', id: string): void {
    const record = this.world[kind].get(id);
    if (!record) return;
    this.live.removeOwner('edge' in record ? record.edge : record.node, record.obstacles);
    for (const { spec } of record.labels) this.pins.delete(spec.id);
  }

  putEdgeIn({ given, record, starts, pins }: PreparedEdge): void {
    const { edge, labels, obstacles } = record;
    this.world.edges.set(edge.id, record);
    this.live.addOwner(edge, labels, obstacles, starts);
    for (const [id, pin] of pins) this.pins.set(id, pin);
    const stored = this.scene.setEdge(given, edge.spec);
    stored.labels = stored.labels?.map((label) => this.#adoptPin(label));
  }

  putNodeIn({ given, labels, record, starts, pins }: PreparedNode): void {
    this.world.nodes.set(record.node.id, record);
    this.live.addOwner(record.node, record.labels, record.obstacles, starts);
    for (const [id, pin] of pins) this.pins.set(id, pin);
    this.scene.setNode(given);
    for (const label of labels) {
      this.scene.setNodeLabel(this.#adoptPin(label));
      this.world.nodeLabelIds.add(String(label.id));
    }
  }

  setEdge(prepared: PreparedEdge): void {
    this.takeOut('edges', prepared.record.edge.id);
    this.putEdgeIn(prepared);
  }

  setNode(prepared: PreparedNode): void {
    this.takeOut('nodes', prepared.record.node.id);
    this.putNodeIn(prepared);
  }

  removeEdge(id: string): void {
    this.takeOut('edges', id);
    this.world.edges.delete(id);
    this.scene.removeEdge(id);
  }

  /** With its labels, but not its edges. */
  removeNode(id: string): void {
    for (const label of this.labelsOfNode(id)) this.forgetNodeLabel(label.id);
    this.takeOut('nodes', id);
    this.world.nodes.delete(id);
    this.scene.nodes.delete(id);
  }

  /** For a label that its node no longer has. */
  forgetNodeLabel(id: string): void {
    this.scene.nodeLabels.delete(id);
    this.world.nodeLabelIds.delete(id);
  }

  /** As the caller gave them. */
  labelsOfNode(id: string): SceneNodeLabel[] {
    return (this.world.nodes.get(id)?.labels ?? []).flatMap(({ spec }) => this.scene.nodeLabels.get(spec.id) ?? []);
  }

  /** The label with this id and its box, if it has a place. */
  partOf(id: string): Part | undefined {
    const state = this.live.states.get(id);
    return state?.position && partsOf(state).find(({ label }) => label.spec.id === id);
  }

  /** A pin for a label that has a place: there, or as near to `box` as its model allows. */
  preparePin(id: string, box: OrientedRect | undefined): Pin {
    const { label, box: now } = this.partOf(id) as Part;
    const state = this.live.states.get(id);
    const here = state?.label === label ? (state.position as Position) : undefined;
    // The label of a saved pin names that pin's model until its owner is read again.
    const hasOwnModel = this.pins.get(id)?.hasOwnModel ?? label.spec.model !== undefined;
    const free = hasOwnModel ? label : { ...label, spec: { ...label.spec, model: undefined } };
    const position = here && !box ? here : positionAtBox(free, here?.form ?? label.forms[0], box ?? now.toRect());
    return pinAt(label, position, hasOwnModel, endNodeIn(this.world.nodeLookup));
  }

  #startsOf(labels: Label[], nodes: World['nodeLookup']): Starts {
    const pins = new Map<string, Pin>();
    const starts = labels.map((label): Start => {
      const { id, parameter } = label.spec;
      const old = this.#earlierSelf(label);
      if (parameter !== undefined) {
        return { position: fixedPosition(label, formLike(label.forms, old?.position?.form)), freedom: FIXED };
      }
      const pin = old && this.pins.get(id);
      if (pin) {
        const followed = followPin(pin, label, endNodeIn(nodes));
        pins.set(id, followed);
        return { position: followed.shown, freedom: FIXED };
      }
      const home = old && followOwner(label, old);
      if (!home) return { position: undefined, freedom: FREE };
      const { freedom } = old;
      const isKept = freedom.kind === 'kept';
      return { position: home, freedom: isKept ? keptAt(label, home, freedom.isAdjusted) : { kind: 'settled', home } };
    });
    return { starts, pins };
  }

  /** A label that has gone to another owner has none. */
  #earlierSelf({ spec, owner }: Label): LabelState | undefined {
    const state = this.live.states.get(spec.id);
    return state?.label.owner.id === owner.id && state.label.owner.kind === owner.kind ? state : undefined;
  }

  /** Turns a label that `getScene` wrote as a pin into a pin again. It must be in the drawing. */
  #adoptPin<L extends GivenLabel>(given: L): L {
    if (given.modelFromPin !== true || given.parameter == null) return given;
    const { label, position } = this.live.states.get(String(given.id)) as LabelState;
    this.pins.set(label.spec.id, pinAt(label, position as Position, false, endNodeIn(this.world.nodeLookup)));
    return unfixed(given);
  }
}

function endNodeIn(nodes: World['nodeLookup']): EndNodeFinder {
  return (label) => {
    const id = isOfEdge(label) && label.end ? label.owner.spec[label.end] : undefined;
    return id === undefined ? undefined : nodes(id);
  };
}
