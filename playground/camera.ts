import type { Point, Rect } from 'edgelabel';

const [LEAST_ZOOM, MOST_ZOOM, MOST_FITTED_ZOOM] = [1e-4, 16, 1.8];

/** The share of the canvas that a fitted diagram takes. */
const FITTED_SHARE = 0.84;

/** Shows the scene, which is drawn in `world`, on the canvas. Screen points are those of pointer events. */
export class Camera {
  zoom = 1;
  /** The point of the scene at the top-left corner of the canvas. */
  #corner: Point = { x: 0, y: 0 };

  constructor(
    private readonly canvas: SVGSVGElement,
    private readonly world: SVGGElement,
  ) {}

  toScene(screen: Point): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: this.#corner.x + (screen.x - left) / this.zoom, y: this.#corner.y + (screen.y - top) / this.zoom };
  }

  /** Brings a point of the scene to a point on the screen. */
  hold(point: Point, screen: Point, zoom = this.zoom): void {
    this.zoom = Math.min(Math.max(zoom, LEAST_ZOOM), MOST_ZOOM);
    const now = this.toScene(screen);
    this.#corner = { x: this.#corner.x + point.x - now.x, y: this.#corner.y + point.y - now.y };
    this.world.setAttribute('transform', `scale(${this.zoom}) translate(${-this.#corner.x} ${-this.#corner.y})`);
  }

  fit(bounds: Rect): void {
    const view = this.canvas.getBoundingClientRect();
    const zoom = FITTED_SHARE * Math.min(view.width / (bounds.width || 1), view.height / (bounds.height || 1));
    this.hold(centerOf(bounds), centerOf(view), Math.min(zoom, MOST_FITTED_ZOOM));
  }
}

function centerOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
