// The part of Cytoscape.js 3 that is used, by shape.
import type { Point } from '../../geometry/types';

export type CyBounds = { x1: number; y1: number; w: number; h: number };

export type CyCollection = { toArray(): CyElement[] };

/** A style property as Cytoscape holds it. A bypass is a value that was set on one element, over the stylesheet's. */
export type CyProperty = {
  strValue: string;
  /** In pixels or radians. */
  pfValue?: number;
  bypass?: boolean;
  bypassed?: CyProperty | null;
  mapping?: { strValue: string };
};

export type CyElement = {
  id(): string;
  isNode(): boolean;
  isParent(): boolean;
  removed(): boolean;
  visible(): boolean;
  transparent(): boolean;
  /** Extensions read styles through this. Only it tells a bypass from the stylesheet. */
  pstyle(name: string): CyProperty;
  numericStyle(name: string): number;
  style(name: string, value: string | number): unknown;
  removeStyle(names: string): unknown;
  boundingBox(options: Record<string, boolean>): CyBounds;
  // Of nodes.
  position(): Point;
  outerWidth(): number;
  outerHeight(): number;
  ancestors(): CyCollection;
  descendants(): CyCollection;
  connectedEdges(): CyCollection;
  // Of edges.
  source(): CyCollection;
  target(): CyCollection;
  parallelEdges(): CyCollection;
  sourceEndpoint(): Point;
  targetEndpoint(): Point;
  controlPoints(): Point[] | undefined;
  segmentPoints(): Point[] | undefined;
};

export type CyListener = (event: { type: string; target: CyElement }) => void;

export type CyCore = {
  container(): Element | null;
  elements(): CyCollection;
  batching(): boolean;
  headless(): boolean;
  on(events: string, listener: CyListener): unknown;
  off(events: string, listener: CyListener): unknown;
};
