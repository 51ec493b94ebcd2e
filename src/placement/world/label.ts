import type { OrientedRect } from '../../geometry/types';
import type { ResolvedLabel } from '../../scene/resolved';
import type { Preferences, SidePreference } from '../../scene/types';
import type { Edge, End } from './edge';
import { type Form, type FormMeasurer, formsOf } from './forms';
import type { Node } from './node';
import { type FullPreferences, fillPreferences } from './preferences';
import { type Stack, stackOf } from './stack';

export type Owner = Edge | Node;

/** What is to be placed: one label, or a stack of them. It never changes, and does not know where it is. */
export type Label = EdgeLabel | NodeLabel;
export type EdgeLabel = LabelOf<Edge>;
export type NodeLabel = LabelOf<Node>;

type LabelOf<O extends Owner> = Readonly<{
  /** As the scene has it. For a stack, its first member. */
  spec: ResolvedLabel;
  owner: O;
  preferences: FullPreferences;
  /** The first is the label as it was asked for. */
  forms: readonly Form[];
  /** The label belongs to this end of its edge, and keeps its distance in pixels from there. */
  end: End | undefined;
  /** Where the label is wanted: the length along its edge, or the bearing from its node. */
  wanted: number;
  stack: Stack | undefined;
}>;

export function isOfEdge(label: Label): label is EdgeLabel {
  return label.owner.kind === 'edge';
}

/** Where a label was before, by its id. */
export type BoxLookup = (id: string) => OrientedRect | undefined;

/** Two labels that want one place can have a side of the edge each. More than that stand in a row. */
const MOST_AT_ONE_PLACE = 2;

/** Between an end label and its node, or its neighbour in a row, on top of the clearance. In pixels. */
const EXTRA_AIR = 2;

/** The bearings that sides stand for at a node. Any other side is to its right. */
const BEARINGS: Partial<Record<SidePreference, number>> = { below: Math.PI / 2, left: Math.PI, above: -Math.PI / 2 };

/** Measures labels. Labels with the same preferences share one copy of them. */
export class LabelFactory {
  readonly #preferences = new WeakMap<Preferences, FullPreferences>();

  constructor(readonly measure: FormMeasurer | undefined) {}

  /** The members of a stack keep the arrangement that they have in `earlier`. */
  labelsOf(edge: Edge, earlier?: BoxLookup): EdgeLabel[] {
    const { labels: specs, stacks } = edge.spec;
    let labels = specs.map((spec) =>
      labelOf(spec, edge, this.#fill(spec.preferences), formsOf(spec, this.measure, edge)),
    );
    for (const stack of stacks ?? []) labels = withStack(labels, stack, earlier);
    return labels.length > MOST_AT_ONE_PLACE ? inRows(labels) : labels;
  }

  labelOfNode(spec: ResolvedLabel, owner: Node): NodeLabel {
    const filled = this.#fill(spec.preferences);
    const preferences = filled.rotate === 'never' ? filled : { ...filled, rotate: 'never' as const };
    const wanted = BEARINGS[preferences.side] ?? 0;
    return { spec, owner, preferences, forms: formsOf(spec, this.measure), end: undefined, wanted, stack: undefined };
  }

  #fill(preferences: Preferences): FullPreferences {
    let full = this.#preferences.get(preferences);
    if (!full) {
      full = fillPreferences(preferences);
      this.#preferences.set(preferences, full);
    }
    return full;
  }
}

/** The id of the label, or those of the members of its stack. */
export function idsOf({ spec, stack }: Label): string[] {
  return stack ? stack.members.map((member) => member.spec.id) : [spec.id];
}

export function labelOf(
  spec: ResolvedLabel,
  owner: Edge,
  preferences: FullPreferences,
  forms: readonly Form[],
  stack?: Stack,
): EdgeLabel {
  const { length } = owner.path;
  const end = preferences.along === undefined && spec.near !== 'center' ? spec.near : undefined;
  let wanted = (preferences.along ?? 0.5) * length;
  if (end) {
    // Just clear of the node, and of an arrowhead if the label is to sit on the edge.
    const arrowhead = preferences.side === 'on' ? (owner.arrowheadSize(end)?.length ?? 0) : 0;
    const covered = lengthCovered(owner, end === 'source' ? 0 : length, forms[0], preferences);
    const inset = Math.min(covered / 2 + preferences.clearance + EXTRA_AIR + arrowhead, length / 3);
    wanted = end === 'source' ? inset : length - inset;
  }
  return { spec, owner, preferences, forms, end, wanted, stack };
}

/** How much of the edge's length a label takes up at `along`. */
function lengthCovered({ path }: Edge, along: number, { width, height }: Form, { rotate }: FullPreferences): number {
  const { x, y } = path.directionAt(along);
  return rotate === 'always' ? width : Math.abs(x) * width + Math.abs(y) * height;
}

/** Replaces the members by their stack. One that is fixed, or that a model holds, stays a label of its own. */
function withStack(labels: EdgeLabel[], specs: ResolvedLabel[], earlier: BoxLookup | undefined): EdgeLabel[] {
  const bySpec = new Map(labels.map((label) => [label.spec, label]));
  const free = specs.filter(({ model, parameter }) => !model && parameter === undefined);
  if (free.length < 2) return labels;
  const members = free.map((spec) => bySpec.get(spec) as EdgeLabel);
  const [{ spec, owner, preferences }] = members;
  const boxes = free.flatMap(({ id }) => earlier?.(id) ?? []);
  const forms = members.map((member) => member.forms[0]);
  const stack = stackOf(free, forms, 2 * preferences.clearance, boxes.length === free.length ? boxes : undefined);
  for (const member of free) bySpec.delete(member);
  return [...bySpec.values(), labelOf(spec, owner, { ...preferences, rotate: 'never' }, [stack.form], stack)];
}

/** Spreads the middle labels that want one place along the edge, in their order, about that place. */
function inRows(labels: EdgeLabel[]): EdgeLabel[] {
  const rows = new Map<number, number[]>();
  labels.forEach(({ end, wanted, spec }, i) => {
    if (end || spec.parameter !== undefined) return;
    const row = rows.get(wanted);
    if (row) row.push(i);
    else rows.set(wanted, [i]);
  });
  const spread = [...labels];
  for (const [middle, row] of rows) {
    if (row.length <= MOST_AT_ONE_PLACE) continue;
    const pitches = row.map((i) => {
      const { owner, forms, preferences } = labels[i];
      return lengthCovered(owner, middle, forms[0], preferences) + 2 * preferences.clearance + EXTRA_AIR;
    });
    const { length } = labels[0].owner.path;
    const needed = pitches.reduce((sum, pitch) => sum + pitch);
    const scale = Math.min(length / needed, 1);
    let start = Math.min(Math.max(middle - (scale * needed) / 2, 0), length - scale * needed);
    row.forEach((i, k) => {
      spread[i] = { ...labels[i], wanted: start + (scale * pitches[k]) / 2 };
      start += scale * pitches[k];
    });
  }
  return spread;
}
