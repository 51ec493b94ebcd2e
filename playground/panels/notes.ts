// The lines of text round the pictures.
import { element } from '../dom';
import type { Editor, State } from '../editing/editor';
import { boxesOf, byId } from '../editing/scenes';
import { formatOf } from '../files/formats';

const MOST_WARNINGS_SHOWN = 3;

/** A label that is less than this from where it was, in pixels, has not moved. */
const LEAST_MOVE = 0.5;

export function showMessage(message = ''): void {
  Object.assign(element('message'), { textContent: message, hidden: !message });
}

export function showWarnings(warnings: string[] = []): void {
  const more = warnings.length - MOST_WARNINGS_SHOWN;
  const lines = [...warnings.slice(0, MOST_WARNINGS_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
  Object.assign(element('warnings'), { textContent: lines.join('\n'), hidden: lines.length === 0 });
}

/** Says where the labels of each picture come from. */
export function showNotes({ diagram: { origin }, state }: Editor): void {
  const unplaced = state.layout.labels.length > 0 ? 'at the midpoints' : 'right of each node';
  element('before-note').textContent = origin ? `as ${formatOf(origin)?.tool ?? 'the file'} has them` : unplaced;
  element('after-note').textContent = `${origin ? `${countMoved(state) || 'none'} moved` : 'placed'} by edgelabel`;
}

function countMoved({ before, layout }: State): number {
  const old = byId(boxesOf(before));
  return boxesOf(layout).filter(({ id, cx, cy }) => {
    const box = old.get(id);
    return !box || Math.hypot(cx - box.cx, cy - box.cy) >= LEAST_MOVE;
  }).length;
}
