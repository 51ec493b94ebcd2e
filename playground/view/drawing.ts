import type { LabelBox, Layout, Scene } from 'edgelabel';
import { type RenderOptions, renderSvgInto } from 'edgelabel/svg';
import { svg } from '../dom';
import { boxesOf, byId, labelsOf, partOf } from '../editing/scenes';
import { fadeIn, glide } from './glide';

type Kind = 'node' | 'edge' | 'label' | 'leader';

/** How far a label may move without gliding, in the scene's pixels. */
export type Slack = (id: string) => number;

/** A scene as the library draws it. After an edit it redraws only what is not the same object as before. */
export class Drawing {
  #scene: Scene;
  #boxes: Map<string, LabelBox>;
  readonly #root: SVGGElement;
  readonly #elements: Map<string, Element>;

  constructor(
    target: SVGGElement,
    scene: Scene,
    layout: Layout,
    private readonly options: RenderOptions,
  ) {
    this.#scene = scene;
    this.#boxes = byId(boxesOf(layout));
    this.#root = renderSvgInto(target, scene, layout, options);
    this.#elements = elementsIn(this.#root);
  }

  label(id: string): Element | undefined {
    return this.#elements.get(keyOf('label', id));
  }

  update(scene: Scene, layout: Layout, slack: Slack): void {
    const boxes = byId(boxesOf(layout));
    const isNew = ({ id }: { id: string }): boolean => boxes.get(id) !== this.#boxes.get(id);
    const withNewLabel = new Set(scene.nodeLabels?.filter(isNew).map(({ node }) => node));
    const nodes = scene.nodes.filter((node, i) => node !== this.#scene.nodes[i] || withNewLabel.has(node.id));
    const edges = scene.edges.filter((edge, i) => edge !== this.#scene.edges[i] || edge.labels?.some(isNew));
    const part = partOf(scene, nodes, edges);
    const labels = byId(labelsOf(part));
    const inPart = (list: LabelBox[] = []): LabelBox[] => list.filter(({ id }) => labels.has(id));
    const partLayout = { labels: inPart(layout.labels), nodeLabels: inPart(layout.nodeLabels) };
    const fresh = elementsIn(renderSvgInto(svg('g', {}), part, partLayout, this.options));

    for (const { id } of nodes) this.#swap('node', id, fresh);
    for (const { id } of edges) this.#swap('edge', id, fresh);
    for (const box of boxesOf(partLayout).filter(isNew)) this.#swapLabel(box, fresh, slack(box.id));
    this.#scene = scene;
    this.#boxes = boxes;
  }

  #swapLabel({ id, cx, cy }: LabelBox, fresh: Map<string, Element>, slack: number): void {
    const [old, from] = [this.label(id), this.#boxes.get(id) as LabelBox];
    const [leader, label] = [this.#swap('leader', id, fresh), this.#swap('label', id, fresh)];
    const jump = { x: from.cx - cx, y: from.cy - cy };
    const hasJumped = Math.hypot(jump.x, jump.y) > slack;
    if (old && label) glide(old, label, hasJumped ? jump : undefined);
    if (leader && hasJumped) fadeIn(leader);
  }

  /** Either element may be absent, as a hidden label and most leaders are. */
  #swap(kind: Kind, id: string, fresh: Map<string, Element>): Element | undefined {
    const key = keyOf(kind, id);
    const [old, element] = [this.#elements.get(key), fresh.get(key)];
    if (!element) {
      old?.remove();
      this.#elements.delete(key);
      return undefined;
    }
    if (old) old.replaceWith(element);
    else this.#root.append(element);
    this.#elements.set(key, element);
    return element;
  }
}

function keyOf(kind: Kind, id: string): string {
  return `edgelabel-${kind} ${id}`;
}

function elementsIn(root: Element): Map<string, Element> {
  const elements = [...root.querySelectorAll<SVGElement>('[data-id]')];
  return new Map(elements.map((element) => [`${element.classList[0]} ${element.dataset.id}`, element]));
}
