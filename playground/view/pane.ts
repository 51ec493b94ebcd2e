import { getCorners, type LabelBox, type Layout, type OrientedRect, type Scene } from 'edgelabel';
import { element, svg } from '../dom';
import { boxesOf } from '../editing/scenes';
import { Drawing, type Slack } from './drawing';
import type { Verdict } from './faults';

/** Nodes of up to this many pixels are filled in, as their outlines alone would be faint. */
const WIDEST_DOT = 10;

/** With this share of legible labels, the count is green. */
const GOOD_SHARE = 0.99;

type Mark = { box: LabelBox; fault: string; element: Element };

/** One of the two pictures, with its count of legible labels. */
export class Pane {
  readonly canvas: SVGSVGElement;
  readonly world = svg('g', {});
  /** For pins, snap lines and candidates. */
  readonly overlay = svg('g', { class: 'overlay' });
  readonly #backdrop = svg('path', { class: 'backdrop' });
  readonly #drawn = svg('g', { class: 'drawn' });
  readonly #picture = svg('g', {});
  readonly #marksLayer = svg('g', {});
  readonly #score: HTMLElement;
  readonly #crossed: HTMLElement;
  #drawing?: Drawing;
  #marks = new Map<string, Mark>();
  #faults = new Map<string, string>();

  constructor(name: 'before' | 'after') {
    this.canvas = element<SVGSVGElement>(name);
    this.#score = element(`${name}-score`);
    this.#crossed = element(`${name}-crossed`);
    this.world.append(this.#backdrop, this.#drawn, this.#picture, this.#marksLayer, this.overlay);
    this.canvas.append(this.world);
  }

  /** Starts a new drawing. */
  draw(scene: Scene, layout: Layout, theme: 'light' | 'dark', backdrop = ''): void {
    this.#backdrop.setAttribute('d', backdrop);
    this.#drawing = new Drawing(this.#drawn, scene, layout, { theme });
    const hasDots = scene.nodes.every(({ width }) => width <= WIDEST_DOT);
    this.canvas.classList.toggle('dots', hasDots);
    this.#marks.clear();
    this.#marksLayer.replaceChildren();
  }

  /** Without a verdict, the last one stays. */
  update(scene: Scene, layout: Layout, slack: Slack, verdict?: Verdict): void {
    this.#drawing?.update(scene, layout, slack);
    if (verdict) this.#showScore(verdict);
    this.#markFaults(layout);
  }

  /** Shows a tool's own picture in place of the drawing, or the drawing again. */
  showPicture(picture?: SVGElement): void {
    this.#picture.replaceChildren(...(picture ? [picture] : []));
    this.canvas.classList.toggle('own-look', picture !== undefined);
  }

  #showScore({ labels, legible, crossed, faults }: Verdict): void {
    this.#faults = faults;
    this.#crossed.textContent = crossed > 0 ? `${crossed} crossed by a line` : '';
    this.#score.textContent = `${legible.toLocaleString('en')} of ${labels.toLocaleString('en')} legible`;
    this.#score.dataset.grade = legible >= GOOD_SHARE * labels ? 'good' : 'bad';
  }

  #markFaults(layout: Layout): void {
    for (const box of boxesOf(layout)) {
      const [old, fault] = [this.#marks.get(box.id), this.#faults.get(box.id)];
      if (old ? old.box === box && old.fault === fault : !fault) continue;
      old?.element.remove();
      this.#marks.delete(box.id);
      this.#drawing?.label(box.id)?.classList.toggle('illegible', fault !== undefined);
      if (!fault || box.hidden) continue;
      this.#marks.set(box.id, { box, fault, element: this.#marksLayer.appendChild(markOf(box, fault)) });
    }
  }
}

function markOf(box: LabelBox & { pieces?: OrientedRect[] }, fault: string): SVGElement {
  const outlines = (box.pieces ?? [box]).map((piece) => getCorners(piece).map(({ x, y }) => `${x},${y}`));
  const d = outlines.map((corners) => `M${corners.join(' ')}z`).join('');
  const mark = svg('path', { class: 'fault', 'data-id': box.id, d });
  mark.appendChild(svg('title', {})).append(fault);
  return mark;
}
