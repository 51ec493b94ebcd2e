import { describe } from '../../errors';
import { isSameData } from '../../plain-data';
import type { Near, Scene, SceneEdge, SceneNode } from '../../scene/types';
import type { EdgeLooks } from '../editor/edge-looks';
import type { SceneEdits } from '../react-flow/live-labels';
import { measureLooks, nearOf, routeOf, toSceneLabel } from './drawn-edge';
import { type DrawnLabel, measureHtmlLabel, measureSvgLabel } from './drawn-label';
import { measureNode, movedNode } from './drawn-node';
import { EDGE, findAll, HTML_LABEL, HTML_LAYER, NODE, OWNER_ATTRIBUTE, SVG_LABEL } from './selectors';
import type { Changes } from './watch-flow';

export type FlowHost = {
  /** The page does not say which nodes an edge joins. */
  endsOf(edgeId: string): { source: string; target: string } | undefined;
  warn(message: string): void;
};

/** `edge` is absent if the route cannot be read. `labels` are by their id. */
type DrawnEdge = { looks: EdgeLooks; svgLabels: DrawnLabel[]; labels: Map<string, DrawnLabel>; edge?: SceneEdge };

const idOf = (element: Element): string => element.getAttribute('data-id') ?? '';

/** What a flow has on the page, as a scene. It measures an element again only when told that it has changed. */
export class DrawnFlow {
  /** By the id of the label: that of its edge, and for further labels of the edge `id:1`, `id:2` and so on. */
  readonly labels = new Map<string, DrawnLabel>();
  private nodeElements = new Map<string, HTMLElement>();
  private edgeElements = new Map<string, Element>();
  /** By the id of their edge. */
  private readonly htmlLabels = new Map<string, HTMLElement[]>();
  private readonly nodes = new WeakMap<Element, SceneNode>();
  private readonly edges = new Map<Element, DrawnEdge>();
  /** Decided when a label is first seen, so that it does not change in the middle of a drag. */
  private readonly parts = new WeakMap<Element, Near>();

  constructor(
    private readonly viewport: HTMLElement,
    private readonly host: FlowHost,
    private readonly hasSide: boolean,
  ) {}

  /** The nodes and edges that differ, and the ids of the labels that were read. */
  read({ touched, hasNewMembers }: Changes): SceneEdits & { labelIds: string[] } {
    const due = new Map(touched);
    if (hasNewMembers) for (const element of this.findMembers()) due.set(element, due.get(element) ?? 'moved');
    for (const element of touched.keys()) {
      const owner = element.getAttribute(OWNER_ATTRIBUTE);
      const edge = owner === null ? undefined : this.edgeElements.get(owner);
      if (edge && !due.has(edge)) due.set(edge, 'moved');
    }
    const result: SceneEdits & { labelIds: string[] } = { nodes: [], edges: [], labelIds: [] };
    for (const [element, change] of due) {
      const id = idOf(element);
      if (this.nodeElements.get(id) === element) {
        const [node, before] = [element as HTMLElement, this.nodes.get(element)];
        const now = before && change === 'moved' ? movedNode(node, before) : measureNode(node, id, this.viewport);
        this.nodes.set(element, now);
        if (!isSameData(before, now)) result.nodes.push(now);
      } else if (this.edgeElements.get(id) === element) {
        const before = this.edges.get(element)?.edge;
        const { edge, labels } = this.readEdge(element, id, change === 'restyled');
        result.labelIds.push(...labels.keys());
        if (edge && !isSameData(before, edge)) result.edges.push(edge);
      }
    }
    return result;
  }

  /** How many edges have a route. */
  get edgeCount(): number {
    let count = 0;
    for (const { edge } of this.edges.values()) if (edge) count++;
    return count;
  }

  toScene(): Scene {
    return {
      nodes: Array.from(this.nodeElements.values(), (element) => this.nodes.get(element) as SceneNode),
      edges: [...this.edgeElements.values()].flatMap((element) => this.edges.get(element)?.edge ?? []),
      preferences: { side: 'on' },
    };
  }

  private findMembers(): Element[] {
    const { viewport, host } = this;
    const byId = <E extends Element>(selector: string, kind: string): Map<string, E> => {
      const found = new Map<string, E>();
      for (const element of findAll<E>(viewport, selector)) {
        if (found.has(idOf(element)))
          host.warn(`several ${kind} have the id ${describe(idOf(element))}; the last counts`);
        found.set(idOf(element), element);
      }
      return found;
    };
    this.nodeElements = byId(NODE, 'nodes');
    this.edgeElements = byId(EDGE, 'edges');
    for (const [element, { svgLabels }] of this.edges) {
      if (this.edgeElements.get(idOf(element)) === element) continue;
      for (const label of svgLabels) label.release();
      this.forget(element);
    }
    this.htmlLabels.clear();
    for (const label of findAll<HTMLElement>(viewport, HTML_LABEL)) {
      const owner = label.getAttribute(OWNER_ATTRIBUTE) as string;
      if (!this.edgeElements.has(owner))
        host.warn(`${OWNER_ATTRIBUTE} is ${describe(owner)}; expected the id of an edge`);
      if (!this.htmlLabels.get(owner)?.push(label)) this.htmlLabels.set(owner, [label]);
    }
    const { length } = findAll(viewport, `${HTML_LAYER} > :not(${HTML_LABEL}, .react-flow__edge-toolbar)`).filter(
      (element) => !element.querySelector(HTML_LABEL),
    );
    if (length > 0) {
      host.warn(`elements in EdgeLabelRenderer that are not placed: ${length}; give each ${OWNER_ATTRIBUTE}={id}`);
    }
    return [...this.nodeElements.values(), ...this.edgeElements.values()];
  }

  private readEdge(element: Element, id: string, isRestyled: boolean): DrawnEdge {
    const known = isRestyled ? undefined : this.edges.get(element);
    const looks = known?.looks ?? measureLooks(element);
    const svgLabels =
      known?.svgLabels ??
      [...element.querySelectorAll<SVGGElement>(SVG_LABEL)].flatMap((g) => measureSvgLabel(g) ?? []);
    const htmlLabels = (this.htmlLabels.get(id) ?? []).flatMap((label) => measureHtmlLabel(label, this.viewport) ?? []);
    const all = [...svgLabels, ...htmlLabels];
    const drawn: DrawnEdge = { looks, svgLabels, labels: new Map() };
    this.forget(element);
    this.edges.set(element, drawn);
    const points = routeOf(element, id);
    if (typeof points === 'string') {
      if (all.length > 0) this.host.warn(`${points}; its labels stay where they are`);
      for (const label of all) label.release();
      return drawn;
    }
    const labels = all.map((label, i) => {
      let labelId = i === 0 ? id : `${id}:${i}`;
      while (i > 0 && this.edgeElements.has(labelId)) labelId += '#';
      const near = this.parts.get(label.element) ?? nearOf(label, element, points);
      this.parts.set(label.element, near);
      drawn.labels.set(labelId, label);
      this.labels.set(labelId, label);
      return toSceneLabel(labelId, label, near, this.hasSide);
    });
    const ends = this.host.endsOf(id);
    // A flow that draws only what is in view may leave out an edge's node.
    const [source, target] = [ends?.source, ends?.target].map((end) =>
      this.nodeElements.has(end ?? '') ? end : undefined,
    );
    drawn.edge = { id, source, target, points, ...looks, labels };
    return drawn;
  }

  private forget(element: Element): void {
    for (const id of this.edges.get(element)?.labels.keys() ?? []) this.labels.delete(id);
    this.edges.delete(element);
  }
}
