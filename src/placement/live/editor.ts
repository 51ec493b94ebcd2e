import { fail } from '../../errors';
import type { OrientedRect } from '../../geometry/types';
import { checkEnds, readEdge } from '../../scene/read-edge';
import { claimIds } from '../../scene/read-values';
import type { Inheritance, ResolvedEdge, ResolvedNode, ResolvedObstacle, ResolvedScene } from '../../scene/resolved';
import type { Scene, SceneEdge } from '../../scene/types';
import { fixedPosition, positionAtBox } from '../candidates/anchors';
import type { Position } from '../candidates/position';
import { type Part, partsOf } from '../report/parts';
import { FIXED, FREE } from '../solver/freedom';
import { keptAt } from '../solver/keep';
import { formLike } from '../world/forms';
import type { Label } from '../world/label';
import type { EdgeRecord, World } from '../world/world';
import { followEdge } from './follow';
import type { LiveLabeling, Start } from './live-labeling';
import { LiveScene } from './live-scene';
import { type EndNodeFinder, followPin, type Pin, pinAt } from './pin';
import { Pins, unfixed } from './pins';

/** An edge that has been checked and measured, and where its labels start. */
export type PreparedEdge = { given: SceneEdge; record: EdgeRecord; starts: Start[]; pins: Map<string, Pin> };

/** Applies edits to the scene, the world, the labeling and the pins together. Only the `prepare` methods can throw. */
export class Editor {
  readonly scene = new LiveScene();
  readonly pins = new Pins();
  readonly world: World;
  inheritance: Inheritance;

  constructor(
    readonly live: LiveLabeling,
    scene: Scene,
    resolved: ResolvedScene,
  ) {
    this.world = live.labeling.world;
    this.inheritance = resolved.inheritance;
    this.scene.reset(scene, resolved.edges);
    for (const id of this.scene.edges.keys()) this.adoptSavedPins(id);
  }

  setNode(node: ResolvedNode): void {
    const record = this.world.recordOfNode(node);
    this.live.replaceObstacles(this.world.nodes.get(node.id)?.obstacles ?? [], record.obstacles);
    this.world.nodes.set(node.id, record);
  }

  setFigure(figure: ResolvedObstacle): void {
    const record = this.world.recordOfFigure(figure);
    this.live.replaceObstacles(this.world.figures.get(figure.id)?.obstacles ?? [], record.obstacles);
    this.world.figures.set(figure.id, record);
  }

  removeArea(kind: 'nodes' | 'figures', id: string): void {
    this.live.replaceObstacles(this.world[kind].get(id)?.obstacles ?? [], []);
    this.world[kind].delete(id);
  }

  /** Reads an edge that a caller gave, and checks it against the rest of the scene. */
  prepareGiven(edge: SceneEdge): PreparedEdge {
    const given = this.pins.unsaved(edge);
    const spec = readEdge(given, 'edge', this.inheritance);
    checkEnds(spec, 'edge', this.world.nodes, this.world.edges);
    claimIds(spec.labels, 'edge.labels');
    spec.labels.forEach(({ id }, i) => {
      const owner = this.live.states.get(id)?.label.owner.id ?? spec.id;
      if (owner !== spec.id) fail(`edge.labels[${i}].id`, id, 'an id that no other edge has; remove that label first');
    });
    return this.prepare(given, spec);
  }

  /** `nodes` are those that the scene will have, if they differ from those that it has. */
  prepare(given: SceneEdge, spec: ResolvedEdge, nodes = this.world.nodeLookup): PreparedEdge {
    // A pinned label leaves its stack.
    const stacks = spec.stacks?.map((stack) => stack.filter(({ id }) => !this.pins.has(id)));
    const record = this.world.recordOfEdge({ ...spec, stacks }, (id) => this.partOf(id)?.box.toRect(), nodes);
    const pins = new Map<string, Pin>();
    const starts = record.labels.map((label): Start => {
      const { id, parameter } = label.spec;
      const state = this.live.states.get(id);
      const old = state?.label.owner.id === spec.id ? state : undefined;
      const pin = old && parameter === undefined ? this.pins.get(id) : undefined;
      if (parameter !== undefined) {
        return { position: fixedPosition(label, formLike(label.forms, old?.position?.form)), freedom: FIXED };
      }
      if (pin) {
        const followed = followPin(pin, label, endNodeIn(nodes));
        pins.set(id, followed);
        return { position: followed.shown, freedom: FIXED };
      }
      const home = followEdge(label, old);
      if (!home) return { position: undefined, freedom: FREE };
      const freedom = old?.freedom;
      const isKept = freedom?.kind === 'kept';
      return { position: home, freedom: isKept ? keptAt(label, home, freedom.isAdjusted) : { kind: 'settled', home } };
    });
    return { given, record, starts, pins };
  }

  /** Any earlier edge with its id must have been taken out, by `takeOut`. */
  putIn({ given, record, starts, pins }: PreparedEdge): void {
    const { id, spec } = record.edge;
    this.world.edges.set(id, record);
    this.live.addEdge(record, starts);
    this.scene.setEdge(given, spec);
    for (const [label, pin] of pins) this.pins.set(label, pin);
    this.adoptSavedPins(id);
  }

  /** Takes the edge with this id, if there is one, out of the drawing. It keeps its place in the scene's order. */
  takeOut(id: string): void {
    const record = this.world.edges.get(id);
    if (!record) return;
    this.live.removeEdge(record);
    for (const label of record.edge.spec.labels) this.pins.delete(label.id);
  }

  setEdge(prepared: PreparedEdge): void {
    this.takeOut(prepared.record.edge.id);
    this.putIn(prepared);
  }

  removeEdge(id: string): void {
    this.takeOut(id);
    this.world.edges.delete(id);
    this.scene.removeEdge(id);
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
    // The label of a saved pin names that pin's model until its edge is read again.
    const hasOwnModel = this.pins.get(id)?.hasOwnModel ?? label.spec.model !== undefined;
    const free = hasOwnModel ? label : { ...label, spec: { ...label.spec, model: undefined } };
    const position = here && !box ? here : positionAtBox(free, here?.form ?? label.forms[0], box ?? now.toRect());
    return pinAt(label, position, hasOwnModel, endNodeIn(this.world.nodeLookup));
  }

  /** Turns the labels of an edge that `getScene` wrote as pins into pins again. */
  adoptSavedPins(edgeId: string): void {
    const edge = this.scene.edges.get(edgeId) as SceneEdge;
    edge.labels = edge.labels?.map((given) => {
      if (given.modelFromPin !== true || given.parameter == null) return given;
      const { label, position } = this.live.states.get(given.id) as { label: Label; position: Position };
      this.pins.set(given.id, pinAt(label, position, false, endNodeIn(this.world.nodeLookup)));
      return unfixed(given);
    });
  }
}

function endNodeIn(nodes: World['nodeLookup']): EndNodeFinder {
  return ({ end, owner }) => {
    const id = end && owner.spec[end];
    return id === undefined ? undefined : nodes(id);
  };
}
