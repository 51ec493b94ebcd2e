import { checkLayout, getCorners, type PlacedLabel, type PlacedLayout, type Point, type SnapGuide } from 'edgelabel';
import { type RenderOptions, renderSvg, renderSvgInto } from 'edgelabel/svg';
import { Camera } from './camera';
import { byId, svg } from './dom';
import { Editor } from './editor';
import { type Grip, gripAt } from './gestures';
import { distance, polylineOf } from './routes';

/** A pointer that moves less than this, in pixels on the screen, has clicked and not dragged. */
const LEAST_DRAG = 3;

type Drag = { screen: Point; from: Point; grip?: Grip; move?: ReturnType<Grip['start']> };

const isOn = (id: string): boolean => byId(id).checked;
const screenPointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** The canvas and the scores above it: draws the editor's diagram, and passes drags on to it. */
export class Stage {
  editor = new Editor({ scene: { nodes: [], edges: [] } });
  readonly #canvas = byId<SVGSVGElement>('canvas');
  readonly #camera = new Camera(this.#canvas, byId<SVGGElement>('world'));
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  #drag?: Drag;
  #guides: SnapGuide[] = [];

  constructor() {
    const canvas = this.#canvas;
    canvas.addEventListener('pointerdown', (event) => this.#press(event));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('lostpointercapture', () => this.#endDrag());
    canvas.addEventListener('dblclick', (event) => {
      this.#gripAt(event)?.doubleClick?.();
      this.draw();
    });
    canvas.addEventListener('wheel', (event) => this.#zoom(event), { passive: false });
    this.#darkness.addEventListener('change', () => this.draw());
  }

  fit(): void {
    this.#camera.fit(this.editor.layout.bounds);
    this.#drawOverlay();
  }

  draw(): void {
    const { scene, layout, midpoints, pinned } = this.editor;
    const options: RenderOptions = {
      theme: this.#darkness.matches ? 'dark' : 'light',
      debug: { candidates: isOn('candidates'), collisions: isOn('collisions') },
    };
    renderSvgInto(byId<SVGGElement>('drawing'), scene, isOn('placed') ? layout : midpoints, options);
    this.#drawOverlay();
    this.#showScore('midpoint-score', midpoints);
    this.#showScore('placed-score', layout);
    Object.assign(byId('release'), { hidden: pinned.size === 0, textContent: `Release ${pinned.size} pinned` });
  }

  /** The diagram as it is shown, without handles or marks. */
  toSvg(): string {
    const { scene, layout, midpoints } = this.editor;
    return renderSvg(scene, isOn('placed') ? layout : midpoints);
  }

  /** Midpoints are for comparison, and cannot be dragged. */
  get #labels(): PlacedLabel[] {
    return isOn('placed') ? this.editor.layout.labels : [];
  }

  #showScore(id: string, layout: PlacedLayout): void {
    const { clean, labels } = checkLayout(this.editor.scene, layout).summary;
    Object.assign(byId(id), { value: `${clean} of ${labels} clean`, className: clean === labels ? 'clean' : '' });
  }

  #drawOverlay(): void {
    const { scene, pinned } = this.editor;
    const dot = (name: string, { x, y }: Point): Element =>
      svg('circle', { class: name, cx: x, cy: y, r: 3.5 / this.#camera.zoom });
    const marks = [
      ...scene.edges.flatMap((edge) => polylineOf(edge).slice(1, -1)).map((bend) => dot('bend', bend)),
      ...this.#labels.filter(({ id }) => pinned.has(id)).map((label) => dot('pin', getCorners(label)[1])),
      ...this.#guides.map(({ from, to }) =>
        svg('line', { class: 'guide', x1: from.x, y1: from.y, x2: to.x, y2: to.y }),
      ),
    ];
    const overlay = byId<SVGGElement>('overlay');
    overlay.replaceChildren();
    for (const mark of marks) overlay.append(mark);
  }

  #gripAt(event: MouseEvent): Grip | undefined {
    return gripAt(this.editor, this.#labels, this.#camera.toScene(screenPointOf(event)), this.#camera.zoom);
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const screen = screenPointOf(event);
    this.#drag = { screen, from: this.#camera.toScene(screen), grip: this.#gripAt(event) };
    this.#canvas.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const [drag, screen] = [this.#drag, screenPointOf(event)];
    if (!event.isPrimary) return;
    if (!drag) {
      this.#canvas.style.cursor = this.#gripAt(event)?.cursor ?? '';
    } else if (!drag.grip) {
      this.#camera.hold(drag.from, screen);
    } else if (drag.move || distance(screen, drag.screen) >= LEAST_DRAG) {
      drag.move ??= drag.grip.start();
      const { x, y } = this.#camera.toScene(screen);
      this.#guides = drag.move({ x: x - drag.from.x, y: y - drag.from.y }, isOn('snap') && !event.altKey);
      this.draw();
    }
  }

  #endDrag(): void {
    this.#drag = undefined;
    this.#guides = [];
    this.#drawOverlay();
  }

  #zoom(event: WheelEvent): void {
    event.preventDefault();
    const screen = screenPointOf(event);
    this.#camera.hold(this.#camera.toScene(screen), screen, this.#camera.zoom * 2 ** (-event.deltaY / 500));
    this.#drawOverlay();
  }
}
