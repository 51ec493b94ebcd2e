import { describe, fail } from '../../errors';
import { type Fields, isObject, readObject, readString, refuseMisspelling } from '../../fields';
import type { OrientedRect } from '../../geometry/types';
import type { PlaceOptions } from '../../placement';
import type { PlacedLabel } from '../../scene/types';
import { FlowReading } from './flow-reading';
import { LiveLabels } from './live-labels';
import { FLOW_OPTION_NAMES, type FlowSettings, readSettings } from './settings';
import type { ReactFlowData, ReactFlowEdge, ReactFlowNode, ReactFlowOptions } from './types';

export type ReactFlowLabelsOptions<N = ReactFlowNode, E = ReactFlowEdge> = ReactFlowOptions<N, E> & PlaceOptions;

/** Keeps the labels of one flow placed while it is edited. It is a store for `useSyncExternalStore`. */
export class ReactFlowLabels<N extends ReactFlowNode = ReactFlowNode, E extends ReactFlowEdge = ReactFlowEdge> {
  readonly #settings: FlowSettings;
  readonly #listeners = new Set<() => void>();
  readonly #labels: LiveLabels;
  #flow: Fields = { nodes: [], edges: [] };
  #reading?: FlowReading;

  constructor(options?: ReactFlowLabelsOptions<N, E>) {
    const [flowOptions, placeOptions]: Fields[] = [{}, {}];
    for (const [name, value] of Object.entries(readObject(options ?? {}, 'options'))) {
      const isOfFlow = FLOW_OPTION_NAMES.includes(name);
      if (!isOfFlow) refuseMisspelling(name, 'options', FLOW_OPTION_NAMES);
      (isOfFlow ? flowOptions : placeOptions)[name] = value;
    }
    this.#settings = readSettings(flowOptions);
    this.#labels = new LiveLabels(placeOptions, () => {
      for (const listener of [...this.#listeners]) listener();
    });
  }

  /**
   * Takes the flow as it is now, and moves the labels that have to move. If some nodes or edges have changed, as in a
   * drag, it reads only those. Otherwise it reads all, as `refresh` does.
   */
  update(flow: ReactFlowData<N, E>): void {
    this.#flow = readObject(flow, 'flow');
    const reading = this.#reading;
    // If this update throws, the reading may be half changed, so the next one starts afresh.
    this.#reading = undefined;
    const edits = reading?.catchUp(this.#flow);
    if (edits && edits.nodes.length + edits.edges.length > 0 && this.#labels.edit(edits)) this.#reading = reading;
    else this.refresh();
  }

  /** Reads the last flow again. Call it when `getLabels`, `getPath` or `getShape` would now answer differently. */
  refresh(): void {
    this.#reading = undefined;
    const [nodes, edges] = [this.#withoutRepeats('nodes'), this.#withoutRepeats('edges')];
    const reading = new FlowReading({ ...this.#flow, nodes, edges }, this.#settings);
    this.#labels.setScene(reading.toScene());
    this.#reading = reading;
  }

  /** The label with this id, in flow coordinates. It is the same object until the label changes. */
  get(id: string): PlacedLabel | undefined {
    return this.#labels.placed.get(readString(id, 'id'));
  }

  /** Fixes a label where it is, or at `box`. It still follows its edge, and the other labels make way. */
  pinLabel(id: string, box?: OrientedRect): void {
    this.#labels.pin(id, box);
  }

  unpinLabel(id: string): void {
    this.#labels.unpin(id);
  }

  /** Calls `listener` after a call that changes a label, until the returned function is called. Needs no `this`. */
  readonly subscribe = (listener: () => void): (() => void) => {
    if (typeof listener !== 'function') fail('listener', listener, 'a function');
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Of several with one id, React Flow draws the last. */
  #withoutRepeats(list: 'nodes' | 'edges'): unknown {
    const items = this.#flow[list];
    if (!Array.isArray(items) || !items.every(isObject)) return items;
    const byId = new Map<unknown, Fields>();
    for (const item of items) {
      if (byId.has(item.id))
        this.#settings.onWarning(`several ${list} have the id ${describe(item.id)}; the last counts`);
      byId.set(item.id, item);
    }
    return [...byId.values()];
  }
}
