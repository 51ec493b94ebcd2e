import type { Point, SnapGuide } from 'edgelabel';
import { distance, minus } from '../editing/geometry';
import type { Grip, Move } from '../editing/grips';
import type { Camera } from './camera';

// In pixels on the screen: how near a mouse and a finger must be to hold something, and the shortest drag.
const [MOUSE_REACH, FINGER_REACH, LEAST_DRAG] = [6, 10, 3];

/** One step of a drag. `way` is how far the pointer went in it, in the scene's pixels. */
export type Step = { grip: Grip; guides: SnapGuide[]; way: number };

export type PointerListener = {
  gripAt(canvas: Element, point: Point, reach: number): Grip | undefined;
  onHover(grip?: Grip): void;
  onStep(step: Step): void;
  onDrop(): void;
  onDoubleClick(action: () => void): void;
};

type Drag = { grip: Grip; from: Point; last: Point; move?: Move };

/** Turns what a mouse, a pen or a finger does on the canvases into drags of grips. */
export class Pointer {
  #drag?: Drag;

  constructor(
    canvases: SVGSVGElement[],
    private readonly camera: Camera,
    private readonly listener: PointerListener,
  ) {
    for (const canvas of canvases) {
      canvas.addEventListener('pointerdown', (event) => this.#press(canvas, event));
      canvas.addEventListener('pointermove', (event) => this.#move(canvas, event));
      canvas.addEventListener('lostpointercapture', (event) => event.isPrimary && this.#release(event));
      canvas.addEventListener('pointerleave', () => listener.onHover());
      // A finger scrolls the page unless it holds something.
      canvas.addEventListener('touchstart', (event) => this.#drag && event.preventDefault(), { passive: false });
      canvas.addEventListener('dblclick', (event) => {
        const action = this.#gripAt(canvas, event)?.doubleClick;
        if (action) listener.onDoubleClick(action);
      });
    }
  }

  get isHolding(): boolean {
    return this.#drag !== undefined;
  }

  #gripAt(canvas: Element, event: MouseEvent): Grip | undefined {
    const reach = (event as PointerEvent).pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH;
    return this.listener.gripAt(canvas, this.camera.toScene(canvas, event), reach / this.camera.zoom);
  }

  #press(canvas: SVGSVGElement, event: PointerEvent): void {
    // A second finger makes a pinch of it, unless the first has begun to drag.
    if (!event.isPrimary && !this.#drag?.move) this.#drag = undefined;
    const grip = event.button === 0 && event.isPrimary && this.#gripAt(canvas, event);
    if (!grip) return;
    const from = this.camera.toScene(canvas, event);
    this.#drag = { grip, from, last: from };
    canvas.setPointerCapture(event.pointerId);
  }

  #move(canvas: SVGSVGElement, event: PointerEvent): void {
    const [drag, point] = [this.#drag, this.camera.toScene(canvas, event)];
    if (!drag && event.buttons === 0) {
      const grip = this.#gripAt(canvas, event);
      canvas.style.cursor = grip?.cursor ?? '';
      this.listener.onHover(grip);
    }
    if (!drag || !event.isPrimary) return;
    if (!drag.move && distance(point, drag.from) * this.camera.zoom < LEAST_DRAG) return;
    drag.move ??= drag.grip.start();
    const guides = drag.move(minus(point, drag.from), !event.altKey);
    this.listener.onStep({ grip: drag.grip, guides, way: distance(point, drag.last) });
    drag.last = point;
  }

  #release({ target, currentTarget }: PointerEvent): void {
    // A finger is first captured by the shape that it touches, which loses it to the canvas.
    if (target !== currentTarget) return;
    const hasMoved = this.#drag?.move !== undefined;
    this.#drag = undefined;
    if (hasMoved) this.listener.onDrop();
  }
}
