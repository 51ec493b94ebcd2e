import { fail } from '../../errors';
import type { Point, Size } from '../../geometry/types';
import type { TextStyle } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import { type Item, readLength, textOf } from '../host-fields';
import type { SceneBuilder } from '../scene-builder';
import { type Flip, isSet, readPoint } from './attributes';
import { cutBetween, drawnText, type Operation, readOperations, sizeAbout } from './drawing';
import { DEFAULT_FONT_SIZE, LINE_HEIGHT, type Names, plainText, styleOf } from './text';

/** The attributes that hold a label's text, its centre and its drawing operations. */
export type LabelKind = { text: string; centre: string; drawing: string };

export type GraphvizLabel = {
  kind: LabelKind;
  /** In the scene's coordinates. */
  centre: Point;
  content: Size & { text?: string; style?: TextStyle };
  operations: Operation[];
};

export type LabelContext = { flip: Flip; builder: Pick<SceneBuilder<unknown>, 'measure'>; hasOperations: boolean };

export const LABEL: LabelKind = { text: 'label', centre: 'lp', drawing: '_ldraw_' };
export const NODE_LABEL: LabelKind = { text: 'label', centre: 'pos', drawing: '_ldraw_' };
export const EXTERNAL_LABEL: LabelKind = { text: 'xlabel', centre: 'xlp', drawing: '_ldraw_' };
export const HEAD_LABEL: LabelKind = { text: 'headlabel', centre: 'head_lp', drawing: '_hldraw_' };
export const TAIL_LABEL: LabelKind = { text: 'taillabel', centre: 'tail_lp', drawing: '_tldraw_' };

/** Those of `owner`'s labels that are drawn. `kinds` are one, or two that share their drawing operations. */
export function readLabels(context: LabelContext, owner: Item, kinds: LabelKind[], names: Names): GraphvizLabel[] {
  const placed = kinds.filter((kind) => isSet(owner, kind.centre));
  if (placed.length === 0) return [];
  const centres = placed.map((kind) => context.flip(readPoint(owner, kind.centre)));
  const all = readOperations(owner, kinds[0].drawing, context.flip);
  const cut = placed.length > 1 ? cutBetween(all, centres[0], centres[1]) : all.length;
  return placed.flatMap((kind, i) => {
    const operations = i === 0 ? all.slice(0, cut) : all.slice(cut);
    const size = sizeAbout(operations, centres[i]);
    const content = context.hasOperations
      ? size && { ...drawnText(operations), ...size }
      : measureLabel(context, owner, kind, names);
    return content ? [{ kind, centre: centres[i], content, operations }] : [];
  });
}

function measureLabel(
  { builder }: LabelContext,
  { fields, path }: Item,
  kind: LabelKind,
  names: Names,
): GraphvizLabel['content'] | undefined {
  const source = textOf(fields[kind.text]);
  // An escape may stand for a name, so the longest text that it could give is what counts.
  const longestName = Math.max(2, ...Object.values(names).map((name = '') => name.length));
  if (source.length + (source.match(/\\[A-Z]/g)?.length ?? 0) * (longestName - 2) > LIMITS.textLength) {
    fail(`${path}.${kind.text}`, source, `at most ${LIMITS.textLength} characters`);
  }
  const text = plainText(source, names);
  if (!text.trim()) return undefined;
  const isEndLabel = kind === HEAD_LABEL || kind === TAIL_LABEL;
  const font = (name: string): unknown => (isEndLabel && fields[`label${name}`]) || fields[name];
  const style = styleOf(font('fontname'), readLength(font('fontsize') || DEFAULT_FONT_SIZE, `${path}.fontsize`));
  const { width } = builder.measure(text, style, `${path}.${kind.text}`);
  return { text, style, width, height: text.split('\n').length * LINE_HEIGHT * style.fontSize };
}
