// The part of JointJS 4 that is used, by shape.
import type { Dialect, EdgeLabels, EdgeView, StoredLabel, StoredPosition } from '../svg-editor/types';

type DefaultLabel = { position?: StoredPosition };

export type JointCell = {
  isLink(): boolean;
  getEmbeddedCells(): JointCell[];
  // Of links.
  defaultLabel?: DefaultLabel;
  get(name: 'defaultLabel'): DefaultLabel | undefined;
  labels(): StoredLabel[];
  prop(path: (string | number)[], value: unknown, options: object): unknown;
};

type JointView = EdgeView & {
  el: Element;
  model: JointCell;
  // Of links.
  sourceView?: JointView | null;
  targetView?: JointView | null;
  getSerializedConnection(): string | null;
  findLabelNode(index: number): Element | null;
};

export type JointPaper = {
  el: Element;
  /** The group that holds the layers, and has the paper's zoom. */
  layers: Element;
  model: { getCell(id: string): JointCell | undefined; getLinks(): JointCell[] };
  findViewByModel(id: string): JointView | undefined;
};

export function labelsOfLink(link: JointCell): EdgeLabels {
  return {
    model: link,
    labels: () => link.labels(),
    // `dry` keeps the change out of a command manager.
    setLabel: (index, label) => link.prop(['labels', index], label, { rewrite: true, dry: true, edgelabel: true }),
  };
}

export function dialectOf(paper: JointPaper): Dialect {
  return {
    container: paper.el,
    viewport: paper.layers,
    idAttribute: 'model-id',
    extras: '.labels, .joint-port, .joint-tools, [class*="joint-highlight"]',
    ports: '.joint-port',
    flagsField: 'args',
    positionAt: (distance) => ({ distance, offset: null, angle: 0, args: null }),
    elementOf: (id) => paper.findViewByModel(id)?.el,
    edgeOf(id) {
      const view = paper.findViewByModel(id);
      if (!view?.model.isLink()) return undefined;
      const link = view.model;
      return {
        ...labelsOfLink(link),
        view,
        pathData: view.getSerializedConnection(),
        source: view.sourceView?.el,
        target: view.targetView?.el,
        defaultPosition: (link.get('defaultLabel') ?? link.defaultLabel)?.position,
        labelElement: (index) => view.findLabelNode(index),
      };
    },
    hasChildren: (id) => (paper.model.getCell(id)?.getEmbeddedCells() ?? []).some((cell) => !cell.isLink()),
    allEdges: () => paper.model.getLinks().map(labelsOfLink),
  };
}
