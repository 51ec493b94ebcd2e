import { describe } from '../../errors';
import type { OrientedRect } from '../../geometry/types';
import { isAt } from '../editor/homes';
import type { DrawnCell, Editor } from '../editor/types';
import { readEdge, readNode } from './figures';
import { LabelStyle, type Slot } from './label-style';
import { homeOf, wishesAtEdge, wishesAtNode } from './labels';
import type { CyCore, CyElement } from './types';

const EDGE_SLOTS: Slot[] = ['main', 'source', 'target'];

/** Reads the elements of a graph, and moves their labels. */
export class CytoscapeEditor implements Editor<CyElement> {
  readonly hasLooseGroups = false;
  /** While it is set, the graph's `style` events are our own. */
  isWriting = false;
  /** Is told of a node whose label has moved. Its parents grow and shrink with that. */
  onNodeLabelMove: ((node: CyElement) => void) | undefined;
  private readonly styles = new Map<CyElement, LabelStyle[]>();

  constructor(
    private readonly cy: CyCore,
    readonly container: Element,
    private readonly movesNodeLabels: boolean,
  ) {}

  cells(): CyElement[] {
    return this.cy.elements().toArray();
  }

  nameOf(element: CyElement): string {
    return `the element ${describe(element.id())}`;
  }

  read(element: CyElement): DrawnCell<CyElement> | undefined {
    // An element that is restored later, perhaps after we have stopped, must not seem to be placed by the user.
    if (element.removed()) return void this.releaseLabels(element);
    if (this.cy.headless() || !element.visible() || element.transparent()) return undefined;
    const figure = element.isNode() ? { node: readNode(element) } : { edge: readEdge(element) };
    if (!figure.node && !figure.edge) return undefined;
    const cell: DrawnCell<CyElement> = { ...figure, labels: [], fixtures: [] };
    for (const label of this.labelsOf(element)) if (label.isShown) this.unheard(() => this.readLabel(label, cell));
    return cell;
  }

  release(): void {
    for (const element of this.styles.keys()) this.releaseLabels(element);
  }

  forgetSizes(elements = this.cells()): void {
    for (const element of elements) for (const label of this.styles.get(element) ?? []) label.forgetSize();
  }

  private readLabel(label: LabelStyle, cell: DrawnCell<CyElement>): void {
    const isMovable = !label.isUsers && (cell.edge || (this.movesNodeLabels && !cell.node?.group));
    const wishes = isMovable && (cell.edge ? wishesAtEdge(label) : wishesAtNode(label));
    if (!wishes) this.move(label, () => label.release());
    const home = homeOf(label, cell.edge?.points);
    if (!wishes) {
      cell.fixtures.push(home);
      return;
    }
    const moveTo = (box?: OrientedRect): void => {
      // Where Cytoscape's own angle will do, it keeps turning the label between our moves.
      const isTurned = box && label.isAutorotated && !isAt({ ...home, angle: box.angle }, home);
      this.move(label, () => (box ? label.moveTo(box, isTurned ? box.angle : undefined) : label.release()));
    };
    cell.labels.push({ key: label.slot, home, ...wishes, moveTo });
  }

  private move({ element }: LabelStyle, write: () => boolean): void {
    if (this.unheard(write) && element.isNode()) this.onNodeLabelMove?.(element);
  }

  private releaseLabels(element: CyElement): void {
    for (const label of this.styles.get(element) ?? []) this.unheard(() => label.release());
    this.styles.delete(element);
  }

  private labelsOf(element: CyElement): LabelStyle[] {
    const slots = element.isNode() ? EDGE_SLOTS.slice(0, 1) : EDGE_SLOTS;
    const labels = this.styles.get(element) ?? slots.map((slot) => new LabelStyle(element, slot));
    this.styles.set(element, labels);
    return labels;
  }

  private unheard<T>(write: () => T): T {
    const { isWriting } = this;
    this.isWriting = true;
    try {
      return write();
    } finally {
      this.isWriting = isWriting;
    }
  }
}
