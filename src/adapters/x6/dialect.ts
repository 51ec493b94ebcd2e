// The part of AntV X6 2 and 3 that is used, by shape.
import type { Dialect, EdgeLabels, EdgeView, StoredLabel, StoredPosition } from '../svg-editor/types';

export type X6Cell = {
  isEdge(): boolean;
  getChildren(): X6Cell[] | null;
  // Of edges.
  getLabels(): StoredLabel[];
  getDefaultLabel(): { position?: StoredPosition };
  setLabelAt(index: number, label: StoredLabel, options: object): unknown;
};

type X6View = EdgeView & {
  container: Element;
  cell: X6Cell;
  // Of edges.
  sourceView?: X6View | null;
  targetView?: X6View | null;
  getConnectionPathData(): string;
};

export type X6Graph = {
  container: Element;
  view: { stage: Element };
  getEdges(): X6Cell[];
  findViewByCell(id: string): X6View | null;
};

export function labelsOfEdge(edge: X6Cell): EdgeLabels {
  return {
    model: edge,
    labels: () => edge.getLabels(),
    // `dryrun` keeps the change out of the History plug-in.
    setLabel: (index, label) => edge.setLabelAt(index, label, { dryrun: true, edgelabel: true }),
  };
}

export function dialectOf(graph: X6Graph): Dialect {
  return {
    container: graph.container,
    viewport: graph.view.stage,
    idAttribute: 'data-cell-id',
    extras: '.x6-edge-labels, .x6-port, .x6-cell-tools, [class*="x6-highlight"]',
    ports: '.x6-port',
    flagsField: 'options',
    positionAt: (distance) => ({ distance }),
    elementOf: (id) => graph.findViewByCell(id)?.container,
    edgeOf(id) {
      const view = graph.findViewByCell(id);
      if (!view?.cell.isEdge()) return undefined;
      return {
        ...labelsOfEdge(view.cell),
        view,
        pathData: view.getConnectionPathData(),
        source: view.sourceView?.container,
        target: view.targetView?.container,
        defaultPosition: view.cell.getDefaultLabel().position,
        labelElement: (index) => view.container.querySelector(`.x6-edge-label[data-index="${index}"]`),
      };
    },
    hasChildren: (id) => (graph.findViewByCell(id)?.cell.getChildren() ?? []).some((cell) => !cell.isEdge()),
    allEdges: () => graph.getEdges().map(labelsOfEdge),
  };
}
