// The labels that stand outside their nodes, and so can move.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../errors';
import { boxOf } from '../../geometry/box';
import { shapeOf } from '../../geometry/shape';
import type { OrientedRect, Point } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';
import { Attributes } from '../xml/document';
import { hasBackground, type LabelContent, readContent, readSavedBox, readSavedSize } from './label-box';

export type OutsideLabel = LabelContent & {
  id: string;
  node: SceneNode;
  element: XmlElement;
  /** The corner of the node's saved box, which the label's saved position counts from. */
  origin: Point;
  box: OrientedRect;
  /** From the node's outline to the box, in pixels. */
  gap: number;
  hasBackground: boolean;
};

/** Those of a node's labels that are level text of their own size, with their centre outside its outline. */
export function readOutsideLabels(node: SceneNode, origin: Point, labels: XmlElement[]): OutsideLabel[] {
  // A group's labels are its title and the headers of its lanes.
  if (node.group) return [];
  const owner = `node ${describe(node.id)}`;
  return labels.flatMap((element, index) => {
    const content = readContent(element, owner);
    const label = new Attributes(element, owner);
    const followsNode = label.text('modelName') === 'internal' || label.text('autoSizePolicy')?.startsWith('node_');
    if (!content?.text || followsNode) return [];
    const size = readSavedSize(label);
    const box = size && readSavedBox(label, size, origin);
    if (box?.angle !== 0) return [];
    const shape = shapeOf({ shape: 'rect', ...node });
    if (shape.distanceTo(boxOf({ ...box, width: 0, height: 0 })) === 0) return [];
    const gap = shape.distanceTo(boxOf(box));
    // The id of an edge's label ends in a colon and a number, so the two kinds never share one.
    const id = `${node.id}:label${index}`;
    return [{ id, node, element, origin, ...content, box, gap, hasBackground: hasBackground(label) }];
  });
}
