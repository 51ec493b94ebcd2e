import type { NodeShape, Outline } from '../geometry/outline';
import type { OrientedRect, Point, Rect } from '../geometry/types';
import type { Font, MeasuredFont, PlacedLine, PlacedRun, TextOptions, TextRun } from '../measure/types';
import type { NodeLabelModel } from '../models/node/types';
import type { EdgeLabelModel, ModelJSON, Side } from '../models/types';

/** A diagram whose nodes and edge routes are already drawn. */
export type Scene = Inherited & {
  /** The version of the format. Default 1. */
  version?: number;
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** The labels of nodes. Their ids and those of the labels of edges are all different. */
  nodeLabels?: SceneNodeLabel[];
  /** More for labels to keep off: titles, legends, icons. */
  obstacles?: SceneObstacle[];
  /** Labels stay within this rectangle where they can. Default: no bounds. */
  bounds?: Rect;
  /** How text is set, where a label does not say. */
  labelDefaults?: TextOptions;
};

/** What a label takes from its edge, and an edge from the scene, unless it has its own. */
type Inherited = {
  /** A model, its JSON, or just its type. Default: the path model, upright, with every side and distance. */
  model?: EdgeLabelModel | ModelJSON | string;
  /** Merged field by field. */
  preferences?: Preferences;
};

/** Of the text of a node or an obstacle. Any other field there is the host's own. */
type CaptionStyle = Omit<Font, 'letterSpacing'>;

export type SceneNode = Rect & {
  id: string;
  /** Default `'rect'`. */
  shape?: NodeShape;
  /** Rounds or turns the shape, or replaces it by a polygon. */
  outline?: Outline;
  /** Labels may lie inside a group, but not on its border. Default false. */
  group?: boolean;
  /** Where a group's title is drawn. Labels keep off it. */
  titleBox?: Rect;
  /** Drawn by the renderer; placement ignores it. */
  text?: string;
  style?: CaptionStyle;
};

/** A shape in its box, or a convex polygon. */
export type SceneObstacle = {
  id: string;
  /** For the renderer only, which draws it in place of the obstacle's grey shape. `textAngle` turns it. */
  text?: string;
  style?: CaptionStyle;
  textAngle?: number;
} & ((Rect & { shape?: NodeShape }) | { points: Point[] });

export type Arrows = 'target' | 'source' | 'both' | 'none';

/** In pixels: along the edge from its end, and across it. */
export type ArrowheadSize = { length: number; width: number };

export type SceneEdge = Inherited & {
  id: string;
  source?: string;
  target?: string;
  /** The route as drawn, from source to target, arrowheads included. Give this or `path`. */
  points?: Point[];
  /** The route as SVG path data. It is flattened to within 0.1 px. */
  path?: string;
  /** The ends that have an arrowhead. Default `'target'`. */
  arrows?: Arrows;
  /** The size of the arrowhead at each end that has one. Default 8 by 7 px. */
  arrowheads?: { source?: ArrowheadSize; target?: ArrowheadSize };
  /** In pixels. Labels keep their distance from the side of the stroke. Default 1. */
  strokeWidth?: number;
  labels?: SceneLabel[];
  /** Each is a list of ids of this edge's labels, which stay together in that order and move as one. */
  labelStacks?: string[][];
};

export type Near = 'source' | 'center' | 'target';

export type SceneLabel = Inherited &
  TextOptions & {
    id: string;
    text?: string;
    /** Styled text, in place of `text`. */
    runs?: TextRun[];
    /** A given size is never measured. It includes any padding. */
    width?: number;
    height?: number;
    /** The part of the edge that the label belongs to. Default `'center'`. */
    near?: Near;
    /** Fixes the label at this parameter of its model. Other labels then keep off it. */
    parameter?: unknown;
    /** Set by `LiveLayout.getScene` where `model` only serves a pin, so that unpinning the label drops it. */
    modelFromPin?: boolean;
  };

export type SceneNodeLabel = TextOptions & {
  id: string;
  /** The id of the label's node. */
  node: string;
  text?: string;
  /** Styled text, in place of `text`. */
  runs?: TextRun[];
  /** A given size is never measured. It includes any padding. */
  width?: number;
  height?: number;
  /** A model, its JSON, or just its type. Default: anywhere round the node's outline. */
  model?: NodeLabelModel | ModelJSON | string;
  /** Fixes the label at this parameter of its model, or else of the free model. Other labels then keep off it. */
  parameter?: unknown;
  /** Set by `LiveLayout.getScene` where `model` only serves a pin, so that unpinning the label drops it. */
  modelFromPin?: boolean;
  /** Merged with those of the scene, field by field. `along`, `rotate` and `bend` mean nothing at a node. */
  preferences?: Preferences;
};

/** `'beside'` is either side of the edge. */
export type SidePreference = Side | 'beside';

export type Preferences = {
  /** The wanted place, as a share of the edge's length from the source. A label's `near` overrides an inherited one. */
  along?: number;
  /** Default `'beside'`. */
  side?: SidePreference;
  /** Makes `side` a rule, which holds even at the price of a collision. Default false: it is a wish. */
  strictSide?: boolean;
  /** From the edge to the box of a label beside it, in pixels. Default 4. */
  distance?: number;
  /** The air wanted between the label and anything but its edge, in pixels. Default 2. */
  clearance?: number;
  /** Multiplies the label's costs, so the higher one gets the better place and is hidden last. Default 1. */
  priority?: number;
  /** Turns the label along its edge, kept upright: always, or with `'auto'` only where that helps. Default `'never'`. */
  rotate?: 'never' | 'auto' | 'always';
  /** Bends measured text along its edge, and turns a label that cannot bend as `rotate: 'always'` does. Default false. */
  bend?: boolean;
  /** Turns a box that its model leaves upside down by π. Default true. */
  upright?: boolean;
  /** Tries other line breaks for measured text where that helps. Default false. */
  rewrap?: boolean;
  /** Lets the label be hidden rather than overlap a label, node or obstacle. Default false. */
  hide?: boolean;
  /** False for a label that is drawn with no background, so that its edge would strike it through. Default true. */
  background?: boolean;
  /** With `'auto'`, a label that has no good place by its owner may go further away, with a line to it. Default `'never'`. */
  leader?: 'never' | 'auto';
  weights?: Weights;
};

/** Each multiplies one cost, and 0 turns it off. Default 1 each. */
export type Weights = {
  /** Overlapping another label. */
  label?: number;
  /** Overlapping a node. */
  node?: number;
  /** Overlapping one of the scene's `obstacles`. */
  obstacle?: number;
  /** Being crossed by another edge. */
  edge?: number;
  /** Being crossed by a group's border. */
  border?: number;
  /** Hiding an arrowhead. */
  arrowhead?: number;
  /** Leaving the scene's `bounds`. */
  bounds?: number;
  /** Seeming to belong to another edge or node. */
  ambiguity?: number;
  /** Having less air than `clearance`. */
  clearance?: number;
  /** Being away from the wanted place along the edge. */
  along?: number;
  /** Being on another side than the wanted one. */
  side?: number;
  /** Being at another distance than the wanted one. */
  distance?: number;
  /** Leaving the position in `previous`. */
  movement?: number;
};

/** Where a label is. This much is enough for `previous` and for a check. */
export type LabelBox = OrientedRect & {
  id: string;
  hidden?: boolean;
  /** A line to draw from the label's box to its owner. */
  leader?: Point[];
};

/** Where the labels of a scene are, in the scene's order. */
export type Layout = { labels: LabelBox[]; nodeLabels?: LabelBox[] };

/** Something that a label overlaps by more than half a pixel. For a border, `id` is the group's; the bounds have `''`. */
export type Collision = { kind: 'label' | 'node' | 'obstacle' | 'edge' | 'border' | 'bounds'; id: string };

/**
 * One letter of a text that bends. `x` and `y` are the left end of its baseline in the scene, and `angle` turns it about that
 * point. In styled text it has the font and colour of its run.
 */
export type PlacedGlyph = Partial<PlacedRun> & { text: string; x: number; y: number; angle: number; width: number };

/** What a label has whose text bends along its edge. Its own box is then that of the text, were it straight. */
export type BentText = {
  /** The letters to draw in place of `lines`, spaces included. */
  glyphs: PlacedGlyph[];
  /** The boxes that together cover the label. */
  pieces: OrientedRect[];
};

export type PlacedLabel = LabelBox &
  Partial<BentText> & {
    /** The id of the label's edge. */
    edge: string;
    /** The label's model. Absent for a user's model without `toJSON`. */
    model?: ModelJSON;
    /** With `model`, gives the box again, also after the edge has changed. */
    parameter: unknown;
    /** The label's own edge runs through the box, so the label needs a background. */
    onEdge: boolean;
    /** The model's box was upside down and has been turned by π. */
    flipped: boolean;
    /** What the label still overlaps: at most 32 things of each kind. */
    collisions: Collision[];
    /** A reader could take the label for that of another edge or node. Absent only in layouts that earlier releases saved. */
    misread?: boolean;
    /** The label is where a host put it. Later runs leave it there unless it cannot be read. */
    kept?: boolean;
    /** A host placed the label, and it has been moved to mend that. Later runs treat it as one that is `kept`. */
    adjusted?: boolean;
    /** The lines to draw, if the text was measured. */
    lines?: PlacedLine[];
    /** The measurer lacks the font or a character, so the size is a guess. */
    estimated?: boolean;
    /** Some of the text was cut off. */
    truncated?: boolean;
    /** Present if the measurer chose the font. Paint with these fields in place of the style's. */
    font?: MeasuredFont;
  };

export type PlacedNodeLabel = Omit<PlacedLabel, 'edge' | 'onEdge' | keyof BentText> & {
  /** The id of the label's node. */
  node: string;
};

/** How hard to search. */
export type Effort = 'fast' | 'balanced' | 'thorough';

export type PlacedLayout = {
  /** The version of the format. */
  version: 1;
  labels: PlacedLabel[];
  /** Present if the scene has any. */
  nodeLabels?: PlacedNodeLabel[];
  /** Holds the nodes, edges, obstacles and visible labels. */
  bounds: Rect;
  /** The effort of the search, unless it was `'balanced'`. A run with more effort refines the layout. */
  effort?: Effort;
};
