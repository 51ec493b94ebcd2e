// Lengths are pixels, y points down, and angles are radians, clockwise on screen.

export type Point = { x: number; y: number };

export type Size = { width: number; height: number };

/** An upright rectangle. `x` and `y` are its top-left corner. */
export type Rect = { x: number; y: number; width: number; height: number };

/** A rectangle turned about its centre by `angle`, in radians, clockwise on screen. */
export type OrientedRect = { cx: number; cy: number; width: number; height: number; angle: number };

/** Upright bounds, in the form that spatial indexes take. */
export type Extent = { minX: number; minY: number; maxX: number; maxY: number };

/** From (x1, y1) to (x2, y2). Its ends may coincide. */
export type Segment = { x1: number; y1: number; x2: number; y2: number };
