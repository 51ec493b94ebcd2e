import type { Rect } from '../../geometry/types';
import type { Move } from '../hosts/editor-file';
import { rounded } from '../write-back';
import { childOf } from '../xml/document';
import { appendChild, applyEdits, type Edit, editAttributes, formatAttributes } from '../xml/edits';
import { findPrefix, prefixOf } from '../xml/namespaces';
import type { SavedElement } from './read-plane';
import type { BpmnSlot } from './to-scene';

const DC = 'http://www.omg.org/spec/DD/20100524/DC';

/** Saved bounds keep their size. A label that has none gets them. */
export function writeLabels(text: string, moves: Move<BpmnSlot<SavedElement>>[]): string {
  return applyEdits(
    text,
    moves.flatMap(({ slot: { element }, by }): Edit[] => {
      const { x, y, width, height } = element.labelBounds as Rect;
      const corner = { x: String(rounded(x + by.x)), y: String(rounded(y + by.y)) };
      const label = childOf(element.drawing, 'BPMNLabel');
      const bounds = childOf(label, 'Bounds');
      if (bounds) return editAttributes(text, bounds, corner);
      const dc = findPrefix(DC, label ?? element.drawing);
      const values = { xmlns: dc === undefined ? DC : undefined, ...corner, width: `${width}`, height: `${height}` };
      const added = `<${dc ?? ''}Bounds${formatAttributes(values)} />`;
      if (label) return [appendChild(text, label, added)];
      const name = `${prefixOf(element.drawing)}BPMNLabel`;
      return [appendChild(text, element.drawing, `<${name}>${added}</${name}>`)];
    }),
  );
}
