import { type D3ZoomEvent, select, type ZoomTransform, zoom, zoomIdentity } from 'd3';
import type { Point, Rect } from 'edgelabel';
import { centerOf, clamp } from '../editing/geometry';

const [LEAST_ZOOM, MOST_ZOOM, MOST_FITTED_ZOOM] = [1e-4, 16, 1.3];

/** Round a fitted diagram, in pixels on the screen. */
const MARGIN = 14;

/** Pans and zooms canvases of one size together. */
export class Camera {
  #transform = zoomIdentity;
  /** What is fitted again when the canvases change their size. Nothing once the user has panned or zoomed. */
  #fitted?: Rect;
  readonly #behavior = zoom<SVGSVGElement, unknown>();

  /** `isBusy` says that the pointer is dragging something, and so must not pan. */
  constructor(
    private readonly canvases: SVGSVGElement[],
    isBusy: () => boolean,
    onChange: (transform: string) => void,
  ) {
    this.#behavior
      .scaleExtent([LEAST_ZOOM, MOST_ZOOM])
      .filter((event: UIEvent) => !isBusy() && movesCamera(event))
      .wheelDelta(({ deltaY }: WheelEvent) => -clamp(deltaY, -30, 30) / 100)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (transform === this.#transform) return;
        if (sourceEvent) this.#fitted = undefined;
        this.#transform = transform;
        this.#set(transform);
        onChange(transform.toString());
      });
    for (const canvas of canvases) select(canvas).call(this.#behavior).on('dblclick.zoom', null);
    new ResizeObserver(() => this.#fitted && this.fit(this.#fitted)).observe(canvases[0]);
  }

  get zoom(): number {
    return this.#transform.k;
  }

  toScene(canvas: Element, { clientX, clientY }: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    const [x, y] = this.#transform.invert([clientX - left, clientY - top]);
    return { x, y };
  }

  fit(bounds: Rect): void {
    const { width, height } = this.canvases[0].getBoundingClientRect();
    const room = Math.min((width - 2 * MARGIN) / (bounds.width || 1), (height - 2 * MARGIN) / (bounds.height || 1));
    const { x, y } = centerOf(bounds);
    const scale = clamp(room, LEAST_ZOOM, MOST_FITTED_ZOOM);
    this.#set(zoomIdentity.translate(width / 2 - scale * x, height / 2 - scale * y).scale(scale));
    this.#fitted = bounds;
  }

  zoomBy(factor: number): void {
    this.#fitted = undefined;
    select(this.canvases[0]).call(this.#behavior.scaleBy, factor);
  }

  #set(transform: ZoomTransform): void {
    for (const canvas of this.canvases) select(canvas).call(this.#behavior.transform, transform);
  }
}

/** A plain wheel and one finger are left to scroll the page. A pinch on a trackpad comes as a wheel with Ctrl. */
function movesCamera(event: UIEvent): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  return event instanceof MouseEvent ? event.button === 0 : (event as TouchEvent).touches.length > 1;
}
