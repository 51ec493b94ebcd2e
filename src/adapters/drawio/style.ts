// A cell's style, such as `ellipse;fillColor=none;`, over draw.io's own stylesheet.
import { clamp } from '../../geometry/scalar';

const VERTEX = 'perimeter=rectanglePerimeter;fillColor=default;strokeColor=default;fontSize=12';
const EDGE = 'endArrow=classic;strokeColor=default;labelBackgroundColor=default;fontSize=11';
const TEXT = 'fillColor=none;strokeColor=none;align=left;verticalAlign=top';
const BELOW = 'labelBackgroundColor=default;verticalAlign=top;verticalLabelPosition=bottom';

/** What a bare word stands for, as far as it decides where things are. */
const NAMED = new Map([
  ['text', TEXT],
  ['edgeLabel', `${TEXT};labelBackgroundColor=default;fontSize=11`],
  ['group', 'fillColor=none;strokeColor=none;verticalAlign=top'],
  ['label', 'fontStyle=1;align=left;spacingLeft=52;rounded=1'],
  ['icon', `${BELOW};rounded=1`],
  ['image', `${BELOW};shape=image`],
  ['swimlane', 'shape=swimlane;fontStyle=1;startSize=23'],
  ['line', 'shape=line;strokeWidth=4;verticalAlign=top;spacingTop=8'],
  ['arrow', 'shape=arrow;edgeStyle=none'],
  ...['ellipse', 'rhombus', 'triangle'].map((name) => [name, `shape=${name};perimeter=${name}Perimeter`] as const),
]);

/** Of any number in a style. */
const MOST = 1e6;

export class Style {
  private readonly values = new Map<string, string>();

  constructor(text: string, isEdge: boolean) {
    this.apply(`${isEdge ? EDGE : VERTEX};${text}`);
  }

  /** Nothing for a key that is absent or `none`. */
  text(key: string): string | undefined {
    return this.values.get(key);
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  /** As in draw.io, a value that is no number is ignored. */
  number(key: string, fallback = 0, min = -MOST, max = MOST): number {
    const number = Number.parseFloat(this.text(key) ?? '');
    return Number.isNaN(number) ? fallback : clamp(number, min, max);
  }

  flag(key: string, fallback = false): boolean {
    const value = this.text(key);
    return value === undefined ? fallback : value === '1' || value === 'true';
  }

  /** In radians, clockwise. */
  get rotation(): number {
    return ((this.number('rotation') % 360) * Math.PI) / 180;
  }

  /** With numbers as numbers, which is how maxGraph takes a style. */
  toObject(): Record<string, string | number> {
    return Object.fromEntries(
      [...this.values].map(([key, value]) => [key, /^[+-]?[\d.]+$/.test(value) ? this.number(key) : value]),
    );
  }

  private apply(text: string): void {
    for (const part of text.split(';')) {
      const at = part.indexOf('=');
      const [key, value] = [part.slice(0, at), part.slice(at + 1)];
      if (at < 0) {
        const named = NAMED.get(part);
        if (named) this.apply(named);
      } else if (value === 'none') this.values.delete(key);
      else this.values.set(key, value);
    }
  }
}
