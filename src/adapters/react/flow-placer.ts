import { EdgeLabelError } from '../../errors';
import type { OrientedRect } from '../../geometry/types';
import type { PlaceOptions } from '../../placement';
import type { PlacedLabel } from '../../scene/types';
import { refuseUnstorable } from '../place-host';
import { type LabelPin, LiveLabels } from '../react-flow/live-labels';
import { DrawnFlow, type FlowHost } from './drawn-flow';
import { type Changes, FlowWatcher } from './watch-flow';

/** `pins` are kept up to date in place. */
type Settings = FlowHost & { options: PlaceOptions; pins: Map<string, LabelPin> };

/** Keeps the labels of the flow in `viewport` placed, until it is stopped. */
export class FlowPlacer {
  private readonly flow: DrawnFlow;
  private readonly labels: LiveLabels;
  private readonly watcher: FlowWatcher;
  /** The layout has all that the page had at the last reading. */
  private isCurrent = false;

  constructor(
    viewport: HTMLElement,
    private readonly settings: Settings,
  ) {
    const { options, pins } = settings;
    this.labels = new LiveLabels(options, (ids) => this.show(ids), pins);
    const { rotate = 'never', hide, rewrap, side } = options.preferences ?? {};
    if (rotate !== 'never' || hide || rewrap) {
      throw new EdgeLabelError('<PlacedLabels /> only moves labels; leave out preferences.rotate, hide and rewrap');
    }
    refuseUnstorable(options, '<PlacedLabels />');
    this.flow = new DrawnFlow(viewport, settings, side != null);
    this.watcher = new FlowWatcher(viewport, (changes) => this.place(changes));
    this.watcher.start();
  }

  /** Hands the labels back to React Flow. */
  stop(): void {
    this.watcher.stop();
    this.release();
  }

  /** The placed label that `element` is a part of. */
  labelOf(element: Element): PlacedLabel | undefined {
    for (const [id, label] of this.flow.labels) if (label.element.contains(element)) return this.labels.placed.get(id);
    return undefined;
  }

  isPinned(id: string): boolean {
    return this.labels.pins.has(id);
  }

  /** Pins the label at `box`, or with none frees it. The label may have gone since the user took hold of it. */
  setPin(id: string, box?: OrientedRect): void {
    this.watcher.unobserved(() => {
      if (!this.labels.placed.has(id)) return;
      if (box) this.labels.pin(id, box);
      else this.labels.unpin(id);
    });
  }

  private place(changes: Changes): void {
    const { flow, labels } = this;
    try {
      const edgeCount = flow.edgeCount;
      const edits = flow.read(changes);
      const hasFirstLabels = labels.placed.size === 0 && edits.labelIds.length > 0;
      const canEdit = this.isCurrent && !changes.hasNewMembers && !hasFirstLabels && flow.edgeCount === edgeCount;
      this.isCurrent = false;
      if (!canEdit || !labels.edit(edits)) labels.setScene(flow.toScene());
      this.isCurrent = true;
      // A label that keeps its place may have a new element, or one that the app has moved.
      this.show(edits.labelIds);
    } catch (error) {
      if (!(error instanceof EdgeLabelError)) throw error;
      this.settings.warn(`the labels stay where React Flow puts them: ${error.message}`);
      this.release();
    }
  }

  private show(ids: string[]): void {
    for (const id of ids) {
      const box = this.labels.placed.get(id);
      if (box) this.flow.labels.get(id)?.moveTo({ x: box.cx, y: box.cy });
    }
  }

  private release(): void {
    for (const label of this.flow.labels.values()) label.release();
  }
}
