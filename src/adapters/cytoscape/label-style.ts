import type { OrientedRect, Point, Size } from '../../geometry/types';
import type { CyBounds, CyElement, CyProperty } from './types';

/** A node has only a main label. */
export type Slot = 'main' | 'source' | 'target';

/** Cytoscape adds this many pixels on each side of a label's bounds. */
const BOUNDS_SLACK = 2;

/** Values are written in steps of this many to a pixel, or to a radian. */
const STEPS = 100;

const MARGINS = ['text-margin-x', 'text-margin-y'] as const;
type Bypass = (typeof MARGINS)[number] | 'text-rotation';

/** One label of an element, and the style values by which we move it. */
export class LabelStyle {
  /** What we have set on the element, over its stylesheet. Whoever sets a value, even the same, makes a new property. */
  private readonly written = new Map<Bypass, { property: CyProperty; value: number }>();
  private readonly prefix: string;
  private size: Size | undefined;

  constructor(
    readonly element: CyElement,
    readonly slot: Slot,
  ) {
    this.prefix = slot === 'main' ? '' : `${slot}-`;
  }

  get isShown(): boolean {
    return this.property('label').strValue.trim() !== '' && this.element.numericStyle('text-opacity') > 0;
  }

  /** Someone else has set its margins on this element, or the stylesheet takes them from the element's data. */
  get isUsers(): boolean {
    return this.isSetByHand || MARGINS.some((name) => this.withoutOurs(name)?.mapping?.strValue.startsWith('data('));
  }

  /** Cytoscape turns it along its edge. */
  get isAutorotated(): boolean {
    return !this.element.isNode() && this.withoutOurs('text-rotation')?.strValue === 'autorotate';
  }

  /** The stylesheet turns it by a fixed angle. Its size is then that of its upright bounds. */
  get isSlanted(): boolean {
    return Boolean(this.withoutOurs('text-rotation')?.pfValue);
  }

  /** Its margins once it is released. */
  get margin(): Point {
    const { isSetByHand } = this;
    const [x, y] = MARGINS.map((name) => (isSetByHand ? this.property(name) : this.withoutOurs(name))?.pfValue ?? 0);
    return { x, y };
  }

  /** Where its centre would be with no margins. */
  get anchor(): Point {
    const { x1, y1, w, h } = this.bounds();
    const [x, y] = MARGINS.map((name) => this.property(name).pfValue ?? 0);
    return { x: x1 + w / 2 - x, y: y1 + h / 2 - y };
  }

  /** With its padding and outline. It is measured once, until `forgetSize`. */
  measure(): Size {
    if (this.size) return this.size;
    const { w, h } = this.isAutorotated ? this.unturnedBounds() : this.bounds();
    const steady = (length: number): number => Math.max(stepped(length) - 2 * BOUNDS_SLACK, 0);
    this.size = { width: steady(w), height: steady(h) };
    return this.size;
  }

  forgetSize(): void {
    this.size = undefined;
  }

  /** Draws it at `box`, whose angle counts only if it is given. Returns whether anything was written. */
  moveTo({ cx, cy }: OrientedRect, angle?: number): boolean {
    const { x, y } = this.anchor;
    return this.write({ 'text-margin-x': cx - x, 'text-margin-y': cy - y, 'text-rotation': angle });
  }

  /** Takes our values away, and returns whether there were any. If the user has set one margin, the other stays. */
  release(): boolean {
    const margins = !this.isSetByHand && { 'text-margin-x': undefined, 'text-margin-y': undefined };
    return this.write({ ...margins, 'text-rotation': undefined });
  }

  private get isSetByHand(): boolean {
    return MARGINS.some((name) => this.property(name).bypass && !this.isOurs(name));
  }

  /** A value of `undefined` takes ours away. */
  private write(values: Partial<Record<Bypass, number | undefined>>): boolean {
    let hasWritten = false;
    for (const [name, wanted] of Object.entries(values) as [Bypass, number | undefined][]) {
      const old = this.isOurs(name) ? this.written.get(name)?.value : undefined;
      if (old === wanted || Math.abs((old ?? Number.NaN) - (wanted ?? Number.NaN)) <= 1 / STEPS) continue;
      hasWritten = true;
      if (wanted === undefined) {
        this.element.removeStyle(this.prefix + name);
      } else {
        this.element.style(this.prefix + name, stepped(wanted));
        this.written.set(name, { property: this.property(name), value: stepped(wanted) });
      }
    }
    return hasWritten;
  }

  /** An animation changes the value of a property in place. */
  private isOurs(name: Bypass): boolean {
    const [now, ours] = [this.property(name), this.written.get(name)];
    return now === ours?.property && now.pfValue === ours.value;
  }

  /** Nothing where we have covered Cytoscape's default. */
  private withoutOurs(name: Bypass): CyProperty | undefined {
    return this.isOurs(name) ? (this.property(name).bypassed ?? undefined) : this.property(name);
  }

  private property(name: string): CyProperty {
    return this.element.pstyle(this.prefix + name);
  }

  /** Cytoscape tells only the upright bounds of a turned label, so the label is set straight for a moment. */
  private unturnedBounds(): CyBounds {
    const name = `${this.prefix}text-rotation`;
    this.write({ 'text-rotation': undefined });
    const { bypass } = this.property('text-rotation');
    this.element.style(name, 'none');
    const bounds = this.bounds();
    if (bypass) this.element.style(name, 'autorotate');
    else this.element.removeStyle(name);
    return bounds;
  }

  private bounds(): CyBounds {
    const { slot } = this;
    return this.element.boundingBox({
      includeNodes: false,
      includeEdges: false,
      includeOverlays: false,
      includeMainLabels: slot === 'main',
      includeSourceLabels: slot === 'source',
      includeTargetLabels: slot === 'target',
    });
  }
}

function stepped(value: number): number {
  return Math.round(value * STEPS) / STEPS + 0;
}
