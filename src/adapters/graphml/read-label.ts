import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../errors';
import { uprightAngle } from '../../geometry/oriented-rect';
import { Path } from '../../geometry/path';
import type { OrientedRect, Size } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import { FreeEdgeLabelModel } from '../../models/free';
import { SmartEdgeLabelModel } from '../../models/smart';
import type { EdgeGeometry } from '../../models/types';
import { Attributes } from '../xml/document';
import {
  hasBackground,
  type LabelContent,
  measureContent,
  missBetween,
  readContent,
  readSavedBox,
  readSavedSize,
} from './label-box';
import type { GraphEdge } from './read-edges';
import { modelNameOf, readModel, type SavableModel } from './read-model';

export type Position = { model: SavableModel; parameter: unknown };

export type SavedLabel = LabelContent &
  Position & {
    id: string;
    edge: GraphEdge;
    element: XmlElement;
    /** As yEd shows it: upright if the label flips. */
    box: OrientedRect;
    /** yEd shows the text the right way up, whatever the saved angle. */
    flips: boolean;
    /** The file's model turns the label with its segment. */
    turns: boolean;
    hasBackground: boolean;
    warning?: string;
  };

/** A parameter that gives a box this near to the saved one, in pixels, agrees with it. */
const TOLERANCE = 0.5;

/** The labels of an edge that are drawn. `measurer` sizes those whose size the file leaves out. */
export function readLabels(edge: GraphEdge, measurer: TextMeasurer): SavedLabel[] {
  return edge.labels.flatMap((element, index) => {
    const id = `${edge.id}:${index}`;
    const owner = `label ${describe(id)}`;
    const content = readContent(element, owner);
    if (!content) return [];
    const attributes = new Attributes(element, owner);
    const size = readSavedSize(attributes) ?? measureContent(content, measurer);
    const { box, ...rest } = locate(element, size, edge, owner);
    const flips = attributes.text('configuration') === 'AutoFlippingLabel';
    const angle = flips ? uprightAngle(box.angle) : box.angle;
    return [
      {
        id,
        edge,
        element,
        ...content,
        ...rest,
        flips,
        hasBackground: hasBackground(attributes),
        box: { ...box, angle },
      },
    ];
  });
}

type Located = Position & Pick<SavedLabel, 'box' | 'turns' | 'warning'>;

function locate(element: XmlElement, size: Size, { points, geometry }: GraphEdge, owner: string): Located {
  const saved = readSavedBox(new Attributes(element, owner), size, points[0]);
  const readings = readModel(element, geometry, owner);
  const name = modelNameOf(element);
  if (!readings) {
    const box = saved ?? middleOf(new Path(points), size);
    const model = new FreeEdgeLabelModel();
    const warning =
      name === 'free' ? undefined : `${owner} has the unknown model ${describe(name)}; it is read as free`;
    return { model, parameter: model.findBestParameter(box, geometry), box, turns: false, warning };
  }
  const { model, parameters } = readings;
  const turns = model.toJSON().autoRotation === true;
  const boxes = parameters.map((parameter) => model.getGeometry(size, geometry, parameter));
  if (!saved) return { model, parameter: parameters[0], box: boxes[0], turns };
  const misses = boxes.map((box) => missBetween(saved, box));
  const miss = Math.min(...misses);
  if (miss <= TOLERANCE) return { model, parameter: parameters[misses.indexOf(miss)], box: saved, turns };
  const warning = `${owner} is ${miss.toFixed(1)} px from where its ${name} parameter puts it; the saved box is used`;
  return { ...exactPosition(saved, geometry, turns), box: saved, turns, warning };
}

function middleOf(path: Path, size: Size): OrientedRect {
  const { x, y } = path.pointAt(path.length / 2);
  return { cx: x, cy: y, ...size, angle: 0 };
}

/** The smart model, which holds any box, and its parameter for this one. */
export function exactPosition(box: OrientedRect, edge: EdgeGeometry, autoRotation: boolean): Position {
  const model = new SmartEdgeLabelModel({ autoRotation });
  return { model, parameter: model.findBestParameter(box, edge) };
}
