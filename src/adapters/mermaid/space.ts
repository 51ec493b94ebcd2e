import { emptyExtent, extend, extentOfPoints, rectOfExtent } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import type { Point, Rect } from '../../geometry/types';

/** An element's own `transform`. Unlike `consolidate`, this leaves the attribute as it is. */
export function ownMatrix(element: Element): DOMMatrix {
  const list = (element as Partial<SVGGraphicsElement>).transform?.baseVal;
  const matrix = new DOMMatrix();
  for (let i = 0; list && i < list.numberOfItems; i++) matrix.multiplySelf(list.getItem(i).matrix);
  return matrix;
}

/** From an element's coordinates to an ancestor's. Zoom and CSS transforms outside the ancestor play no part. */
export function matrixWithin(element: Element, ancestor: Element): DOMMatrix {
  const matrix = new DOMMatrix();
  for (let step: Element | null = element; step && step !== ancestor; step = step.parentElement) {
    matrix.preMultiplySelf(ownMatrix(step));
  }
  return matrix;
}

export function transformPoint({ a, b, c, d, e, f }: DOMMatrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function transformRect(matrix: DOMMatrix, rect: Rect): Rect {
  return rectOfExtent(extentOfPoints(outlineOf(rect, 'rect').map((corner) => transformPoint(matrix, corner))));
}

/** The scene's coordinates: those of the diagram's outermost group, which a pan-and-zoom wrapper leaves alone. */
export class Space {
  readonly toViewBox: DOMMatrix;
  private readonly fromViewBox: DOMMatrix;

  constructor(
    readonly svg: SVGSVGElement,
    top: Element,
  ) {
    this.toViewBox = matrixWithin(top, svg);
    this.fromViewBox = this.toViewBox.inverse();
  }

  /** From the coordinates of an element's content to the scene's. */
  matrixOf(element: Element): DOMMatrix {
    return this.fromViewBox.multiply(matrixWithin(element, this.svg));
  }

  /** The box of what the elements draw, unless that has no area. */
  boxOf(...elements: Element[]): Rect | undefined {
    const extent = emptyExtent();
    for (const element of elements) {
      const box = localBox(element);
      if (!(box.width > 0 && box.height > 0)) continue;
      const matrix = this.matrixOf(element);
      extend(extent, extentOfPoints(outlineOf(box, 'rect').map((corner) => transformPoint(matrix, corner))));
    }
    return extent.minX < extent.maxX ? rectOfExtent(extent) : undefined;
  }

  /** The box of a label's HTML or SVG text. */
  labelBoxOf(group: Element): Rect | undefined {
    return this.boxOf(group.querySelector('foreignObject') ?? group);
  }
}

/** The style of an end label forces a guessed size on its `foreignObject`. The attributes hold the measured one. */
function localBox(element: Element): Rect {
  const { x = 0, y = 0, width = 0, height = 0 } = (element as Partial<SVGGraphicsElement>).getBBox?.() ?? {};
  if (element.localName !== 'foreignObject' || width === 0) return { x, y, width, height };
  const measured = (name: string, drawn: number): number => Number(element.getAttribute(name)) || drawn;
  return { x, y, width: measured('width', width), height: measured('height', height) };
}
