import type { ModelJSON, Preferences, Scene, SceneEdge, SceneLabel, SceneNodeLabel } from 'edgelabel';

/** What the panel lays over a diagram. */
export type Settings = {
  /** Only those that were chosen. The diagram's own give the rest. */
  preferences: Preferences;
  /** For every label of an edge. Without it, labels keep the models of the file. */
  model?: ModelJSON;
  /** Ignores where the file's tool put the labels. */
  afresh?: boolean;
};

type Label = SceneLabel | SceneNodeLabel;

/** What fixes a label at its owner. */
export type Pin = { model?: ModelJSON; parameter: unknown };

export type Setup = { settings: Settings; pins: ReadonlyMap<string, Pin> };

/** The scene to place: with the chosen model, and with exactly the pinned labels fixed. */
export function setUpScene(scene: Scene, setup: Setup): Scene {
  return {
    ...scene,
    model: setup.settings.model ?? scene.model,
    edges: scene.edges.map((edge) => setUpEdge(edge, setup)),
    nodeLabels: scene.nodeLabels?.map((label) => setUpLabel(label, setup)),
  };
}

export function setUpEdge(edge: SceneEdge, setup: Setup): SceneEdge {
  const noModel = setup.settings.model && { model: undefined };
  return { ...edge, ...noModel, labels: edge.labels?.map((label) => setUpLabel({ ...label, ...noModel }, setup)) };
}

/** Nothing if the label's model in the file only served a pin. */
export function ownModelOf<L extends Label>(label: L | undefined): L['model'] {
  return label?.modelFromPin ? undefined : label?.model;
}

function setUpLabel<L extends Label>(label: L, { settings, pins }: Setup): L {
  const [pin, model] = [pins.get(label.id), ownModelOf(label)];
  // A label's own preferences would win over the chosen ones, and the adapters give most labels some.
  const preferences = label.preferences && { ...label.preferences, ...settings.preferences };
  return { ...label, preferences, model, parameter: undefined, modelFromPin: pin && !model, ...pin };
}
