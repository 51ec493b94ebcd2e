// Which of an edge's four labels each block of its SVG is.
import { boxOf } from '../../../geometry/box';
import { distanceToPoint } from '../../../geometry/distance';
import { toOrientedRect } from '../../../geometry/oriented-rect';
import { Path } from '../../../geometry/path';
import type { Point } from '../../../geometry/types';
import { centreOf, distanceBetween } from '../../figures';
import type { GraphvizSlot } from '../context';
import { EXTERNAL_LABEL, HEAD_LABEL, LABEL, type LabelKind, TAIL_LABEL } from '../read-labels';
import { type Block, boxAround, type Mark } from './marks';

/** In the order in which Graphviz draws them. */
const KINDS = [LABEL, EXTERNAL_LABEL, HEAD_LABEL, TAIL_LABEL];

type KindedBlock = Block & { kind: LabelKind };

/** A label within this share of its edge's length from an end is likelier that end's than a middle one. */
const END_SHARE = 0.2;

/** An end label's box is this near to its end, in points, unless `labeldistance` asks for much more. */
const END_REACH = 16;

/**
 * The share for a label within that reach. It is generous, because an end label that is taken for a middle one may move
 * to the wrong end, while the other mistake only keeps a label in its half.
 */
const CLOSE_END_SHARE = 0.45;

/** By the order of the blocks, and how near each is to an end of the route. */
export function guessKinds(found: Block[], route: Point[]): KindedBlock[] {
  // More than four are the cells of a table with no borders, which is most likely the first label.
  const cells = found.slice(0, 1 - KINDS.length);
  const cellMarks = cells.flatMap(({ marks }) => marks);
  const table = cells.length > 1 && blockOf(cellMarks, cells.at(-1)?.leader);
  const blocks = table ? [table, ...found.slice(cells.length)] : found;
  const path = new Path(route);
  const misfit = ({ box }: Block, kind: LabelKind): number => {
    if (kind === LABEL || kind === EXTERNAL_LABEL) return END_SHARE;
    const [{ x, y }, end] = [centreOf(box), kind === HEAD_LABEL ? route[route.length - 1] : route[0]];
    const share = path.nearestPoint(x, y).along / (path.length || 1);
    const fromEnd = kind === HEAD_LABEL ? 1 - share : share;
    const isClose = distanceToPoint(boxOf(toOrientedRect(box)), end.x, end.y) < END_REACH;
    return isClose ? (fromEnd * END_SHARE) / CLOSE_END_SHARE : fromEnd;
  };
  const total = (kinds: LabelKind[]): number => kinds.reduce((sum, kind, i) => sum + misfit(blocks[i], kind), 0);
  const [best] = subsetsOf(KINDS, blocks.length).sort((a, b) => total(a) - total(b));
  return blocks.map((block, i) => ({ ...block, kind: best[i] }));
}

function subsetsOf<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsetsOf(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

function blockOf(marks: Mark[], leader?: Mark): Block {
  return { marks, box: boxAround(marks), leader };
}

/** By the JSON of the same run, which says how many spans of text each label has. Nothing if they do not add up. */
export function knownKinds(blocks: Block[], slots: GraphvizSlot[]): KindedBlock[] | undefined {
  const drawn = KINDS.flatMap((kind) => slots.filter((slot) => slot.kind === kind && slot.centre));
  if (drawn.length === blocks.length) return blocks.map((block, i) => ({ ...block, kind: drawn[i].kind }));
  const marks = blocks.flatMap((block) => block.marks);
  const counts = drawn.map(({ operations }) => operations.filter(({ span }) => span?.text.trim()).length);
  const owners = counts.flatMap((count, i) => Array<number>(count).fill(i));
  if (owners.length !== marks.filter(({ isText }) => isText).length || counts.includes(0)) return undefined;
  const parts: Mark[][] = drawn.map(() => []);
  let seen = 0;
  for (const mark of marks) {
    // A shape between the text of two labels goes with the one that it surrounds.
    const [before, after] = [owners[Math.max(seen - 1, 0)], owners[Math.min(seen, owners.length - 1)]];
    const distanceTo = (owner: number): number => distanceBetween(centreOf(mark.box), drawn[owner].centre as Point);
    parts[mark.isText || distanceTo(after) < distanceTo(before) ? after : before].push(mark);
    if (mark.isText) seen++;
  }
  const leaderOf = (part: Mark[]): Mark | undefined =>
    blocks.find((block) => block.marks.at(-1) === part.at(-1))?.leader;
  return parts.map((part, i) => ({ ...blockOf(part, leaderOf(part)), kind: drawn[i].kind }));
}
