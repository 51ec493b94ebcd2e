import {
  type DragResult,
  type EdgeLabelModel,
  FreeNodeLabelModel,
  LabelDrag,
  modelFromJSON,
  NodeLabelDrag,
  type NodeLabelModel,
  nodeModelFromJSON,
  type PlacedLabel,
  type PlacedNodeLabel,
  type Point,
  type SceneEdge,
  type SceneNode,
  SmartEdgeLabelModel,
} from 'edgelabel';
import type { State } from './editor';
import { byId, endsOf, routeOf } from './scenes';
import { ownModelOf } from './settings';

type Drag = { moveTo(center: Point, options: { snap: boolean }): DragResult<unknown> };

/**
 * A label goes where its model lets it. One without a model of its own is dragged by a model that holds any position.
 * `tolerance` is how far it may jump to snap, in pixels.
 */
export function startLabelDrag(
  { scene, settings }: State,
  label: PlacedLabel | PlacedNodeLabel,
  tolerance: number,
): Drag {
  if ('node' in label) {
    const node = byId(scene.nodes).get(label.node) as SceneNode;
    const hasModel = ownModelOf(scene.nodeLabels?.find(({ id }) => id === label.id)) != null;
    const model: NodeLabelModel = hasModel ? nodeModelFromJSON(label.model) : new FreeNodeLabelModel();
    const parameter = hasModel ? label.parameter : model.findBestParameter(label, node);
    return new NodeLabelDrag({ model, size: label, node, parameter }, { tolerance });
  }
  const owner = byId(scene.edges).get(label.edge) as SceneEdge;
  const [source, target] = endsOf(scene, owner);
  const edge = { points: routeOf(owner), source, target };
  const own = owner.labels?.find(({ id }) => id === label.id);
  const hasModel = (settings.model ?? ownModelOf(own) ?? owner.model ?? scene.model) != null;
  const model: EdgeLabelModel = hasModel
    ? modelFromJSON(label.model)
    : new SmartEdgeLabelModel({ autoRotation: label.angle !== 0 });
  const parameter = hasModel ? label.parameter : model.findBestParameter(label, edge);
  return new LabelDrag({ model, size: label, edge, parameter }, { tolerance });
}
