// Whose a label's position is: the app's, ours or the user's.
import { isSameData } from '../../plain-data';
import type { EdgeLabels, LabelRecord, StoredLabel, StoredPosition } from './types';

/** The stored labels of all edges, with what we keep in them. */
export class Records {
  /** By an edge's model, the home of each label when it was last seen. It tells when one that we never moved has moved. */
  private readonly homes = new WeakMap<object, (StoredPosition | undefined)[]>();

  /** The labels of the edge. One that someone has moved since it was last seen is marked as pinned first. */
  read(edge: EdgeLabels): StoredLabel[] {
    const known = this.homes.get(edge.model);
    const given = edge.labels();
    const labels = given.map((label, i) => {
      if (label.edgelabel || known?.length !== given.length || isSameData(label.position, known[i])) return label;
      // A label that has lost its position has been replaced, not moved.
      if (label.position == null) return label;
      const pinned = withPosition(label, label.position, { home: known[i], pinned: true });
      edge.setLabel(i, pinned);
      return pinned;
    });
    this.homes.set(edge.model, labels.map(homeOf));
    return labels;
  }
}

export function isUsers({ position, edgelabel: record }: StoredLabel): boolean {
  return record != null && (record.pinned === true || !isSameData(position, record.placed));
}

export function homeOf({ position, edgelabel: record }: StoredLabel): StoredPosition | undefined {
  return record ? record.home : position;
}

/** Gives a label a position of ours. With none, it gets its home back and loses our record. */
export function store(edge: EdgeLabels, index: number, placed: StoredPosition | undefined): void {
  const label = edge.labels()[index];
  const home = homeOf(label);
  const fresh = placed === undefined ? withPosition(label, home) : withPosition(label, placed, { home, placed });
  if (!isSameData(label, fresh)) edge.setLabel(index, fresh);
}

/** Absent fields are left out, as a saved file has them. */
function withPosition(label: StoredLabel, position: StoredPosition | undefined, record?: LabelRecord): StoredLabel {
  const { position: _, edgelabel: __, ...rest } = label;
  return { ...rest, ...JSON.parse(JSON.stringify({ position, edgelabel: record })) };
}
