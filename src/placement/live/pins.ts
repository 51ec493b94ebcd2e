import { copyOf, isSameData } from '../../plain-data';
import type { SceneEdge, SceneLabel } from '../../scene/types';
import { anchorOf } from '../candidates/anchors';
import type { Pin } from './pin';

/** The pins of a live layout, by the id of their label, and how they are written in a scene. */
export class Pins extends Map<string, Pin> {
  /** The label as a scene has to give it to be fixed where it is pinned. */
  saved(label: SceneLabel): SceneLabel {
    const pin = this.get(label.id);
    if (!pin) return label;
    const { model, parameter } = anchorOf(pin.label, pin.shown);
    const pinned = { ...label, parameter: copyOf(parameter) };
    return pin.hasOwnModel ? pinned : { ...pinned, model: model.toJSON?.(), modelFromPin: true };
  }

  /** The edge without what `saved` added to it. A parameter that is not that of the label's pin stays. */
  unsaved(edge: SceneEdge): SceneEdge {
    if (!Array.isArray(edge?.labels)) return edge;
    const labels = edge.labels.map((label) => {
      const pin = label?.parameter == null ? undefined : this.get(String(label.id));
      return pin && isSameData(label.parameter, anchorOf(pin.label, pin.shown).parameter) ? unfixed(label) : label;
    });
    return { ...edge, labels };
  }
}

/** The label without its parameter, and without a model that only served a pin. */
export function unfixed(label: SceneLabel): SceneLabel {
  const { parameter: _, modelFromPin, ...free } = label;
  if (modelFromPin === true) delete free.model;
  return free;
}
