import { norm } from '../../geometry/scalar';
import type { PlacedLabel } from '../../scene/types';
import type { FlowPlacer } from './flow-placer';
import { zoomOf } from './flow-space';
import { EDGE, HTML_LABEL } from './selectors';

/** A press that moves less than this many pixels on the screen is a click. */
const CLICK_DISTANCE = 3;

const CONTROLS = 'a, button, input, select, textarea, [contenteditable]';

/** Lets the user drag a label to pin it, and free it by a double click. Returns the function that ends this. */
export function dragLabels(viewport: HTMLElement, placer: FlowPlacer, onPinsChange: () => void): () => void {
  const page = viewport.ownerDocument;
  const listening = new AbortController();
  let drag: AbortController | undefined;
  let hasDragged = false;

  /** The wide, unseen stroke by which another edge is selected may lie over the label. */
  function labelUnder({ target, clientX, clientY }: MouseEvent): PlacedLabel | undefined {
    const hit = target as Element;
    if (!hit.closest(`${EDGE}, ${HTML_LABEL}`) || hit.closest(CONTROLS)) return undefined;
    const elements = (viewport.getRootNode() as Document).elementsFromPoint(clientX, clientY);
    return elements.map((element) => placer.labelOf(element)).find(Boolean);
  }

  function press(down: PointerEvent): void {
    drag?.abort();
    hasDragged = false;
    const label = down.button === 0 && down.isPrimary ? labelUnder(down) : undefined;
    if (!label) return;
    const zoom = zoomOf(viewport);
    const move = ({ pointerId, clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      if (pointerId !== down.pointerId || (!hasDragged && norm(dx, dy) < CLICK_DISTANCE)) return;
      hasDragged = true;
      const { id, cx, cy, width, height } = label;
      placer.setPin(id, { cx: cx + dx / zoom, cy: cy + dy / zoom, width, height, angle: 0 });
    };
    const drop = (): void => {
      drag?.abort();
      if (hasDragged) onPinsChange();
    };
    drag = new AbortController();
    page.addEventListener('pointermove', move, { signal: drag.signal });
    for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, drop, { signal: drag.signal });
  }

  /** The click that ends a drag would select the edge. */
  function click(event: MouseEvent): void {
    if (hasDragged) event.stopPropagation();
    hasDragged = false;
  }

  function free(event: MouseEvent): void {
    const label = labelUnder(event);
    if (!label || !placer.isPinned(label.id)) return;
    event.stopPropagation();
    placer.setPin(label.id);
    onPinsChange();
  }

  const { signal } = listening;
  viewport.addEventListener('pointerdown', press, { signal });
  viewport.addEventListener('click', click, { signal });
  viewport.addEventListener('dblclick', free, { signal });
  return () => {
    listening.abort();
    drag?.abort();
  };
}
