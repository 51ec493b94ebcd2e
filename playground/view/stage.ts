import { getBounds, type Point, type Rect } from 'edgelabel';
import { element, svg } from '../dom';
import type { Editor, State } from '../editing/editor';
import { gripAt } from '../editing/grips';
import { boxesOf, isSmall } from '../editing/scenes';
import { writeOrExplain } from '../files/save';
import { Camera } from './camera';
import { judge } from './faults';
import { drawBends, drawCandidates, drawGuides, drawPins } from './overlay';
import { ownPicture } from './own-picture';
import { Pane } from './pane';
import { Pointer, type Step } from './pointer';

/** In the scene's pixels. */
const TALLEST_SHOWN_WHOLE = 1500;

/** Shows a diagram before and after, side by side, and passes drags on to its editor. */
export class Stage {
  readonly camera: Camera;
  readonly #before = new Pane('before');
  readonly #after = new Pane('after');
  readonly #handles = svg('g', { class: 'overlay' });
  readonly #pointer: Pointer;
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  readonly #ownLook = element<HTMLInputElement>('own-look');
  readonly #candidates = element<HTMLInputElement>('candidates');
  #editor: Editor;

  /** `edit` runs a change to the editor, and then brings the page up to date. */
  constructor(editor: Editor, edit: (change: () => void) => void) {
    this.#editor = editor;
    const panes = [this.#before, this.#after];
    const canvases = panes.map(({ canvas }) => canvas);
    this.#after.world.append(this.#handles);
    this.camera = new Camera(
      canvases,
      () => this.isDragging,
      (transform) => {
        for (const { world } of panes) world.setAttribute('transform', transform);
      },
    );
    this.#pointer = new Pointer(canvases, this.camera, {
      gripAt: (canvas, point, reach) => {
        const labels = canvas === this.#after.canvas ? boxesOf(this.#editor.state.layout) : [];
        return gripAt(this.#editor, labels, point, reach);
      },
      onHover: (grip) => this.#showBends(grip?.bends),
      onStep: (step) => this.update(step),
      onDrop: () => edit(() => this.#editor.finish()),
      onDoubleClick: edit,
    });
    this.#darkness.addEventListener('change', () => this.#draw());
    for (const box of [this.#ownLook, this.#candidates]) box.onchange = () => this.update();
  }

  get isDragging(): boolean {
    return this.#pointer.isHolding;
  }

  show(editor: Editor): void {
    this.#editor = editor;
    this.#draw();
    this.camera.fit(editor.diagram.focus ?? topOf(boundsOf(editor.state)));
    // Safari has no such callback, and there the first drag does this.
    globalThis.requestIdleCallback?.(() => editor.prepareDrags());
  }

  fit(): void {
    this.camera.fit(boundsOf(this.#editor.state));
  }

  /** `step` is given during a drag. */
  update(step?: Step): void {
    const { state } = this.#editor;
    const { scene, layout, before, settings } = state;
    const isChecked = !step || isSmall(scene);
    // A label that only keeps up with the pointer does not glide, or it would lag behind.
    const slack = (id: string): number => (step?.grip.label === id ? Infinity : 1 + 1.5 * (step?.way ?? 0));
    for (const [pane, shown] of [
      [this.#before, before],
      [this.#after, layout],
    ] as const) {
      pane.update(scene, shown, slack, isChecked ? judge(scene, shown, settings.preferences) : undefined);
    }
    const candidates = this.#candidates.checked && isChecked ? [drawCandidates(state)] : [];
    this.#after.overlay.replaceChildren(...candidates, ...drawPins(state), ...drawGuides(step?.guides ?? []));
    this.#showBends();
    this.#showOwnPictures(step !== undefined);
  }

  #draw(): void {
    const { diagram, state } = this.#editor;
    const theme = this.#darkness.matches ? 'dark' : 'light';
    this.#before.draw(state.scene, state.before, theme, diagram.backdrop);
    this.#after.draw(state.scene, state.layout, theme, diagram.backdrop);
    this.update();
  }

  #showBends(bends: Point[] = []): void {
    this.#handles.replaceChildren(...drawBends(this.#editor.state, bends));
  }

  /** A tool's picture takes only new positions of labels, and is too slow to write on each step of a drag. */
  #showOwnPictures(isDragging: boolean): void {
    const original = this.#editor.diagram.origin?.picture;
    const placed = original && !isDragging ? writeOrExplain(this.#editor).text : undefined;
    const [before, after] = original && placed && this.#ownLook.checked ? [original, placed].map(ownPicture) : [];
    this.#before.showPicture(after && before);
    this.#after.showPicture(before && after);
    element('own-look-field').hidden = !original;
    this.#ownLook.disabled = !placed;
  }
}

function boundsOf({ layout, before }: State): Rect {
  return [layout.bounds, ...boxesOf(before).map(getBounds)].reduce(union);
}

/** A very tall diagram, such as a file of several pages, could not be read if it were shown whole. */
function topOf(bounds: Rect): Rect {
  const isTall = bounds.height > Math.max(TALLEST_SHOWN_WHOLE, 1.5 * bounds.width);
  return isTall ? { ...bounds, height: 0.65 * bounds.width } : bounds;
}

function union(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}
