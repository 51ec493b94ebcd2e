import { type Fields, isObject } from '../../fields';
import type { FoundPosition } from './route';
import type { Dialect, FullPosition, Position, ShownEdge, StoredPosition } from './types';

function asObject(position: StoredPosition | undefined, dialect: Dialect): Position | undefined {
  return typeof position === 'number' ? dialect.positionAt(position) : position;
}

/** Merges a label's position into the default one of its edge, as the editors do. */
export function fillPosition(stored: StoredPosition | undefined, edge: ShownEdge, dialect: Dialect): FullPosition {
  const [own, defaults] = [asObject(stored, dialect), asObject(edge.defaultPosition, dialect)];
  const merged = (name: string): unknown => {
    const [value, fallback] = [own, defaults].map((position) => (position as Fields)?.[name]);
    if (value === undefined) return fallback;
    return isObject(value) && isObject(fallback) ? { ...fallback, ...value } : value;
  };
  const flags = merged(dialect.flagsField) as Partial<FullPosition> | null | undefined;
  return {
    distance: (merged('distance') as number) ?? 0.5,
    offset: merged('offset') as Position['offset'],
    angle: (merged('angle') as number) ?? 0,
    keepGradient: Boolean(flags?.keepGradient),
    ensureLegibility: Boolean(flags?.ensureLegibility),
  };
}

/** A position of ours, with the flags and any other fields that the label's `home` has. */
export function toStored(found: FoundPosition, home: StoredPosition | undefined, dialect: Dialect): Position {
  const { isAngleWhole, ...position } = found;
  const own: Fields = { ...asObject(home, dialect) };
  if (isAngleWhole) own[dialect.flagsField] = { ...(own[dialect.flagsField] as Fields), keepGradient: false };
  return { ...own, ...position };
}
