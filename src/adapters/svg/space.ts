import { emptyExtent, extend, extentOfRect, rectOfExtent } from '../../geometry/extent';
import type { Point, Rect } from '../../geometry/types';
import { invert, type Matrix, matrixWithin, multiply, transformPoint, transformRect } from './matrix';
import { pointsOf } from './shapes';
import type { Surface, SvgElement } from './surface';

/** The scene's coordinates: those of the diagram's outermost group, which a pan-and-zoom wrapper leaves alone. */
export class Space {
  readonly svg: SvgElement;
  readonly toViewBox: Matrix;
  private readonly fromViewBox: Matrix;

  constructor(
    readonly surface: Surface,
    top: SvgElement,
  ) {
    this.svg = surface.svg;
    this.toViewBox = matrixWithin(top, this.svg);
    this.fromViewBox = invert(this.toViewBox);
  }

  /** From the coordinates of an element's content to the scene's. */
  matrixOf(element: SvgElement): Matrix {
    return multiply(this.fromViewBox, matrixWithin(element, this.svg));
  }

  /** The outline of a shape. */
  pointsOf(shape: SvgElement): Point[] {
    const matrix = this.matrixOf(shape);
    return pointsOf(shape).map((point) => transformPoint(matrix, point));
  }

  /** The box of what the elements draw, unless that has no area. */
  boxOf(elements: Iterable<SvgElement>): Rect | undefined {
    const extent = emptyExtent();
    for (const element of elements) {
      const box = this.surface.localBox(element);
      if (box.width > 0 && box.height > 0) extend(extent, extentOfRect(transformRect(this.matrixOf(element), box)));
    }
    return extent.minX < extent.maxX ? rectOfExtent(extent) : undefined;
  }
}
