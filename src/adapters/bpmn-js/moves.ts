import { EdgeLabelError } from '../../errors';
import type { Point } from '../../geometry/types';
import { isSameData } from '../../plain-data';
import type { SceneObstacle } from '../../scene/types';
import { type BpmnElement, toBpmnScene } from '../bpmn/to-scene';
import type { EditorSettings } from '../editor/options';
import { matchBoxes } from '../write-back';
import { placeDiagram } from './place';
import { shownElements, toPlainElement } from './read';
import type { DiagramElement, Services } from './types';

/** `by` is in whole pixels, as bpmn-js keeps its shapes. */
export type Move = { label: DiagramElement; by: Point };

export type BpmnSettings = EditorSettings & { nodeLabels?: boolean };

/** Finds the labels of a diagram that have to move. Each starts from where it is, and moves only to mend a flaw. */
export class MoveFinder {
  /** The last plane in which there was nothing to mend. Most commands, such as typing in a panel, leave it as it is. */
  private settled: BpmnElement[] | undefined;

  constructor(
    private readonly textRenderer: Services['textRenderer'],
    private readonly settings: BpmnSettings,
  ) {}

  /** `root` is the diagram, or the inside of a collapsed sub-process. */
  find(root: DiagramElement): Move[] {
    const shown = shownElements(root);
    const plane = shown.map((element) => toPlainElement(element, this.textRenderer));
    if (isSameData(plane, this.settled)) return [];
    try {
      const moves = this.place(plane, shown);
      if (moves.length === 0) this.settled = plane;
      return moves;
    } catch (error) {
      // The user's command must not fail with us.
      if (!(error instanceof EdgeLabelError)) throw error;
      this.settings.warn(`the labels stay where they are: ${error.message}`);
      return [];
    }
  }

  private place(elements: BpmnElement[], shown: DiagramElement[]): Move[] {
    const { nodeLabels, preferences, effort } = this.settings;
    const withShapes = elements.map((element, i) => ({ ...element, shape: shown[i] }));
    const { scene, layout, slots } = toBpmnScene(withShapes, { nodeLabels });
    const obstacles = [...(scene.obstacles ?? []), ...elements.flatMap(buttonOf)];
    const placed = placeDiagram({ scene: { ...scene, obstacles }, layout }, { preferences, effort });
    return matchBoxes(slots, placed, 'bpmn-js').flatMap(([{ element, centre }, { cx, cy }]) => {
      const by = { x: Math.round(cx - centre.x), y: Math.round(cy - centre.y) };
      return by.x === 0 && by.y === 0 ? [] : { label: element.shape.label as DiagramElement, by };
    });
  }
}

/** The button that opens a collapsed sub-process hangs from its bottom right corner, over whatever is there. */
function buttonOf(element: BpmnElement): SceneObstacle[] {
  if (!('bounds' in element) || element.expanded || !/SubProcess$|^Transaction$/.test(element.type)) return [];
  const { x, y, width, height } = element.bounds;
  return [{ id: `${element.id}:button`, x: x + width - 12, y: y + height + 7, width: 20, height: 20 }];
}
