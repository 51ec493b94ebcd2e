import { copyOf, isSameData } from '../../plain-data';
import type { Scene, SceneEdge, SceneLabel, SceneNodeLabel } from '../../scene/types';
import { anchorOf } from '../candidates/anchors';
import type { Pin } from './pin';

export type GivenLabel = SceneLabel | SceneNodeLabel;

/** The pins of a live layout, by the id of their label, and how they are written in a scene. */
export class Pins extends Map<string, Pin> {
  /** The label as a scene has to give it to be fixed where it is pinned. */
  saved<L extends GivenLabel>(label: L): L {
    const pin = this.get(label.id);
    if (!pin) return label;
    const { model, parameter } = anchorOf(pin.label, pin.shown);
    const pinned = { ...label, parameter: copyOf(parameter) };
    return pin.hasOwnModel ? pinned : { ...pinned, model: model.toJSON?.(), modelFromPin: true };
  }

  // These three take away what `saved` added, from input that has not been checked yet.

  /** A parameter that is not that of the label's pin stays. */
  unsaved<L extends GivenLabel>(label: L): L {
    const pin = label?.parameter == null ? undefined : this.get(String(label.id));
    return pin && isSameData(label.parameter, anchorOf(pin.label, pin.shown).parameter) ? unfixed(label) : label;
  }

  unsavedEdge(edge: SceneEdge): SceneEdge {
    if (this.size === 0 || !Array.isArray(edge?.labels)) return edge;
    return { ...edge, labels: edge.labels.map((label) => this.unsaved(label)) };
  }

  unsavedScene(scene: Scene): Scene {
    const { edges, nodeLabels } = scene ?? {};
    if (this.size === 0 || !scene) return scene;
    return {
      ...scene,
      ...(Array.isArray(edges) && { edges: edges.map((edge) => this.unsavedEdge(edge)) }),
      ...(Array.isArray(nodeLabels) && { nodeLabels: nodeLabels.map((label) => this.unsaved(label)) }),
    };
  }
}

/** The label without its parameter, and without a model that only served a pin. */
export function unfixed<L extends GivenLabel>(label: L): L {
  const free = { ...label };
  if (free.modelFromPin === true) delete free.model;
  delete free.modelFromPin;
  delete free.parameter;
  return free;
}
