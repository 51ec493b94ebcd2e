// Tells whether a node or an edge has changed, by comparing a few values and building nothing.
import type { Fields } from '../../fields';
import type { Point, Size } from '../../geometry/types';

type Geometry = { position?: Point; measured?: Size; internals?: { positionAbsolute?: Point } };

/** Fields are compared one level deep, as React does. A node's place and size are too, as people change those in place. */
export class Snapshot {
  private readonly names: string[];
  private readonly values: unknown[];
  private readonly geometry: (number | undefined)[];

  constructor(readonly fields: Fields) {
    this.names = Object.keys(fields);
    this.values = Object.values(fields);
    const { position, measured, internals } = fields as Geometry;
    const absolute = internals?.positionAbsolute;
    this.geometry = [position?.x, position?.y, absolute?.x, absolute?.y, measured?.width, measured?.height];
  }

  /** The value that the field had. */
  get(name: string): unknown {
    return this.values[this.names.indexOf(name)];
  }

  matches(fields: Fields): boolean {
    const { names, values, geometry } = this;
    let i = 0;
    for (const name in fields) if (name !== names[i] || fields[name] !== values[i++]) return false;
    const { position, measured, internals } = fields as Geometry;
    return (
      i === names.length &&
      position?.x === geometry[0] &&
      position?.y === geometry[1] &&
      internals?.positionAbsolute?.x === geometry[2] &&
      internals?.positionAbsolute?.y === geometry[3] &&
      measured?.width === geometry[4] &&
      measured?.height === geometry[5]
    );
  }
}
