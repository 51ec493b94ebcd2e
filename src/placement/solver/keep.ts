// What may happen to a label that a host placed.
import { Box } from '../../geometry/box';
import { HostAim, WantedAim } from '../candidates/aim';
import type { Position } from '../candidates/position';
import { FAR_RANGE } from '../candidates/reach';
import { setInk } from '../rules/contact';
import * as FLAW from '../rules/flaws';
import { mostGap } from '../rules/gaps';
import { hidesLines } from '../rules/own-edge';
import { isOfEdge, type Label } from '../world/label';
import { isStacked, WIDEST_SPACING } from '../world/stack';
import type { Costs } from './costs';
import type { Kept } from './freedom';
import type { Labeling, LabelState } from './labeling';
import { findPatterns, type Seat } from './patterns';

/** A label that is legible may move this many pixels, and as far again as it is from its edge. */
const NUDGE = 32;

/** These do not count where only the empty margin of a label has them. */
const OF_LETTERS = FLAW.ON_AREA | FLAW.CROSSED | FLAW.ON_BORDER | FLAW.STRUCK;

const MOST_NEIGHBOURS = 16;

const ILLEGIBLE = FLAW.FORBIDDEN | FLAW.COVERED | FLAW.MISREAD;

/** The freedom of a label that is to stay at `home`. `assess` must follow, once all labels are in place. */
export function keptAt(label: Label, home: Position, isAdjusted: boolean): Kept {
  const aim = new WantedAim(label);
  return { kind: 'kept', home, isAdjusted, isInPattern: false, excused: 0, refused: 0, range: 0, aim };
}

/** Works out what each kept label has to mend, and so where it may go. */
export function assess(states: LabelState[], costs: Costs): void {
  const seats = states.map((state) => seatOf(state, costs));
  const flaws = states.map((state) => flawsToMend(state, costs));
  const inPattern = findPatterns(
    seats.filter(({ state }, i) => isOfEdge(state.label) && !(flaws[i] & spoilsPattern(state.label))),
  );
  states.forEach((state, i) => {
    const isInPattern = inPattern.has(state);
    const byPattern = isInPattern ? FLAW.MISREAD | FLAW.DEFECTS : 0;
    const toMend = flaws[i] & ~byPattern;
    const kept = state.freedom as Kept;
    const range = rangeFor(toMend, state.label, seats[i].gap);
    const refused = refusedAfter(toMend);
    state.freedom = { ...kept, isInPattern, excused: kept.excused | byPattern, range, refused };
    if (isInPattern) costs.rater.rate(state, kept.home);
  });
}

/** A label moves only to a better class of place, and gives up nothing for that but to be read at all. */
function refusedAfter(flaws: number): number {
  if (flaws & (FLAW.FORBIDDEN | FLAW.COVERED)) return FLAW.asBadAs(flaws) | (FLAW.ASTRAY & ~flaws);
  // An end label away from its end says something else, and so does an edge whose arrowhead is hidden.
  const worse = FLAW.asBadAs(flaws) | FLAW.ASTRAY | FLAW.ON_ARROWHEAD;
  // Being misread is worse than being crossed, but whole letters are not traded for it.
  if (flaws & FLAW.MISREAD) return flaws & FLAW.STRUCK ? worse : worse | FLAW.STRUCK;
  return worse | FLAW.LED | (FLAW.DEFECTS & ~flaws);
}

function rangeFor(flaws: number, label: Label, gap: number): number {
  if (flaws === 0) return 0;
  // A label that is far from its edge is no one's, even if no other edge is near.
  return flaws & ILLEGIBLE || gap > mostGap(label) + FAR_RANGE ? Infinity : gap + NUDGE;
}

/** Leaves the label unable to move, with the flaws excused that a reader would not see as such. */
function seatOf(state: LabelState, { rater, labeling }: Costs): Seat {
  const { label, box } = state;
  const { home, isAdjusted } = state.freedom as Kept;
  const { flaws, foot, along, gap, side } = rater.inspector.inspect(label, box);
  let excused = flaws & OF_LETTERS && OF_LETTERS & ~rater.inspector.inspect(label, setInk(new Box(), label, box)).flaws;
  if (flaws & FLAW.DETACHED && isBehindSibling(state, labeling)) excused |= FLAW.DETACHED;
  if (side === 0 && hidesLines(label)) excused |= FLAW.ON_BORDER;
  state.freedom = { ...keptAt(label, home, isAdjusted), excused, aim: new HostAim(label, along, gap) };
  rater.rate(state, home);
  return { state, foot, share: isOfEdge(label) ? along / (label.owner.path.length || 1) : 0, side, gap };
}

/** A label that is stacked on another of its edge reads with that one. */
function isBehindSibling({ label, box }: LabelState, { grid }: Labeling): boolean {
  const rect = box.toRect();
  return grid.search(box, WIDEST_SPACING, MOST_NEIGHBOURS).some((other) => {
    const near = other.box.toRect();
    return (
      other.label.owner === label.owner && other.box !== box && (isStacked([rect, near]) || isStacked([near, rect]))
    );
  });
}

function flawsToMend(state: LabelState, costs: Costs): number {
  costs.costAt(state, state.position as Position);
  return costs.flaws & ~(FLAW.BLEMISHES | FLAW.LED);
}

/** A label with one of these flaws is no part of a pattern. One that is covered is, though it may have to leave. */
function spoilsPattern(label: Label): number {
  const always = FLAW.FORBIDDEN | FLAW.OUT_OF_BOUNDS | FLAW.DETACHED | FLAW.ASTRAY;
  return hidesLines(label) ? always : always | FLAW.CROSSED | FLAW.ON_BORDER;
}
