import { POSITION_ONLY } from '../storage';
import { growFrame } from '../svg/frame';
import { moveElement } from '../svg/move';
import type { Change } from '../svg/surface';
import { matchBoxes, movedBoxes, rounded } from '../write-back';
import { ANCHOR_ATTRIBUTE, anchorOf, type MermaidReading } from './read';

/** The air that Mermaid leaves round a diagram, in pixels. */
const PADDING = 8;

/** What has to change for the labels to be at their boxes in `layout`, and inside the frame. */
export function changesFor({ slots, space }: MermaidReading, layout: unknown, stores = POSITION_ONLY): Change[] {
  const pairs = matchBoxes(slots, layout, 'Mermaid', stores);
  const moves = movedBoxes(pairs).flatMap(([{ elements, centre }, { cx, cy }]) =>
    elements.map((element) => {
      const change = moveElement(space, element, centre, { x: cx, y: cy });
      const { x, y } = anchorOf(element);
      if (element.matches('.edgeTerminals')) change.attributes[ANCHOR_ATTRIBUTE] = `${rounded(x)} ${rounded(y)}`;
      return change;
    }),
  );
  const boxes = pairs.map(([, box]) => box);
  const frame = growFrame(space, boxes, PADDING);
  return frame ? [...moves, frame] : moves;
}
