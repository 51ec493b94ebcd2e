import { describe } from '../../errors';
import { Path } from '../../geometry/path';
import type { Size } from '../../geometry/types';
import { parameterOfBox } from '../../models/node/free';
import type { EdgeGeometry, ModelJSON } from '../../models/types';
import type { LabelBox, Near, Preferences, Scene, SceneLabel, SceneNodeLabel } from '../../scene/types';
import { askedGap, gapBetween, PARKED, STAY } from '../host-preferences';
import { childOf } from '../xml/document';
import { type LabelContent, missBetween, SAME_PLACE } from './label-box';
import type { OutsideLabel } from './outside-labels';
import { type GraphmlDocument, labelsOf } from './read-document';
import { exactPosition, type SavedLabel } from './read-label';

/** A label where the file has it. On `geometry`, its model and parameter give its box within 0.5 px. */
export type GraphmlLabel = LabelBox & {
  /** The id of the label's edge. */
  edge: string;
  text: string;
  /** Ours for the file's model; the smart model if the file's parameter disagrees with the saved box. */
  model: ModelJSON;
  parameter: unknown;
  /** The edge as yEd's models see it: its ports and bends, and the boxes of its end nodes. */
  geometry: EdgeGeometry;
};

export type GraphmlDiagram = {
  /** The diagram as drawn. */
  scene: Scene;
  /** The saved positions, in the scene's order. */
  layout: { labels: GraphmlLabel[]; nodeLabels?: LabelBox[] };
  /** What could not be taken as the file has it. */
  warnings: string[];
};

/** A label whose centre is this near to its edge, in pixels, is on it. */
const CENTRED = 1;

/** `overrides` are the caller's preferences. Where they speak, the labels bring none of their own. */
type Settings = { fixed?: boolean; overrides?: Preferences };

export function toDiagram(document: GraphmlDocument, settings: Settings): GraphmlDiagram {
  const { nodes, obstacles, nodeLabels, warnings } = document.graph;
  const parked: string[] = [];
  const noteParked = (id: string, gap: number, owner: 'edge' | 'node'): void => {
    if (gap > PARKED) parked.push(`label ${describe(id)} is ${Math.round(gap)} px from its ${owner}; it stays there`);
  };
  const edges = [...document.edges].map(([{ id, source, target, points, looks }, labels]) => {
    const path = new Path(points);
    const sceneLabels = labels.map((label) => {
      const gap = gapBetween(label.box, path);
      noteParked(label.id, gap, 'edge');
      return toSceneLabel(label, path, gap, settings);
    });
    return { id, source: source.id, target: target.id, points, ...looks, labels: sceneLabels };
  });
  for (const { id, gap } of nodeLabels) noteParked(id, gap, 'node');
  const ofNodes = nodeLabels.map((label) => toSceneNodeLabel(label, settings));
  const hasNodeLabels = ofNodes.length > 0;
  const labels = labelsOf(document);
  return {
    scene: { nodes: nodes.map(({ node }) => node), edges, ...(hasNodeLabels && { nodeLabels: ofNodes }), obstacles },
    layout: {
      labels: labels.map(toLayoutLabel),
      ...(hasNodeLabels && { nodeLabels: nodeLabels.map(({ id, box }) => ({ id, ...box })) }),
    },
    warnings: [...warnings, ...labels.flatMap(({ warning }) => warning ?? []), ...parked],
  };
}

function toLayoutLabel({ id, edge, text, box, model, parameter }: SavedLabel): GraphmlLabel {
  return { id, edge: edge.id, text, ...box, model: model.toJSON(), parameter, geometry: edge.geometry };
}

function contentOf({ text, runs, style, box }: SavedLabel | OutsideLabel): LabelContent & Size {
  return { text, ...(runs && { runs }), width: box.width, height: box.height, style };
}

function toSceneLabel(label: SavedLabel, path: Path, gap: number, { fixed, overrides }: Settings): SceneLabel {
  const { id, text, box, edge, turns, hasBackground: background } = label;
  // A label that must move stays near where its author put it: "0..1" means something else at the other end.
  const foot = path.nearestPoint(box.cx, box.cy);
  const along = path.length > 0 ? Math.min(foot.along / path.length, 1) : 0.5;
  // An author who leaves an empty line in the text means the edge to run through that.
  const belongsOnEdge = (foot.distance <= CENTRED && background) || (gap === 0 && /\n *\n/.test(text.trim()));
  const near = nearOf(label, along);
  // The file does not say where yEd draws a loop without bends, so its labels have no known edge to move along.
  const isBareLoop = edge.source === edge.target && edge.geometry.points.length === 2;
  return {
    id,
    ...contentOf(label),
    ...(near && { near }),
    preferences: {
      ...(overrides?.along == null && { along }),
      ...(overrides?.side == null && belongsOnEdge && { side: 'on' }),
      ...(overrides?.distance == null && askedGap(gap)),
      ...(overrides?.background == null && !background && { background }),
      ...(gap > PARKED && STAY),
      // One that lies level is as good unturned, and must not be moved for that alone.
      ...(overrides?.rotate == null && turns && { rotate: box.angle === 0 ? 'auto' : 'always' }),
    },
    ...((fixed || isBareLoop) && fixedPosition(label)),
  };
}

function toSceneNodeLabel(label: OutsideLabel, { fixed, overrides }: Settings): SceneNodeLabel {
  const { id, node, box, gap, hasBackground: background } = label;
  return {
    id,
    node: node.id,
    ...contentOf(label),
    preferences: {
      ...(overrides?.distance == null && askedGap(gap)),
      ...(overrides?.background == null && !background && { background }),
    },
    ...((fixed || gap > PARKED) && { model: 'free-node', parameter: parameterOfBox(box, node) }),
  };
}

/** The end that the label's position or its preferred placement names, if the label is in that half. */
function nearOf({ element, parameter }: SavedLabel, along: number): Near | undefined {
  const { position } = parameter as { position?: string };
  const placement = childOf(element, 'PreferredPlacementDescriptor')?.attributes.placement;
  const end = along < 0.5 ? 'source' : 'target';
  const wishes = [position, placement ?? element.attributes.preferredPlacement];
  return wishes.some((wish) => wish?.startsWith(end)) ? end : undefined;
}

/** In a scene, a model sees the route as drawn. Where that changes the label's box, the smart model holds it. */
function fixedPosition(label: SavedLabel): Pick<SceneLabel, 'model' | 'parameter'> {
  const { box, edge, turns } = label;
  const drawn = { points: edge.points, source: edge.source, target: edge.target };
  const holds = missBetween(box, label.model.getGeometry(box, drawn, label.parameter)) <= SAME_PLACE;
  const { model, parameter } = holds ? label : exactPosition(box, drawn, turns);
  return { model: model.toJSON(), parameter };
}
