import { choiceOf, type Reader, readOptions } from '../../fields';
import { EFFORTS } from '../../placement/solver/effort';
import { readPreferences } from '../../scene/read-preferences';
import type { Effort, Preferences } from '../../scene/types';
import { readWarningHandler, refuseUnstorable } from '../place-host';
import { warnOnce } from './warn-once';

export type EditorOptions = {
  /** For every label. Default: a label with a background is on its edge, and any other beside it. */
  preferences?: Omit<Preferences, 'rotate' | 'bend' | 'hide' | 'rewrap' | 'leader'>;
  /** Default `'balanced'`. */
  effort?: Effort;
  /** Is told once of each thing that cannot be read, and so is left as it is. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};

export type EditorSettings = { preferences: Preferences; effort?: Effort; warn: (message: string) => void };

/** `entry` names the adapter in messages. `readers` are for the options that only it has. */
export function readEditorOptions<Own extends object>(
  options: unknown,
  entry: string,
  readers: { [K in keyof Own]-?: Reader<Own[K]> },
): EditorSettings & Partial<Own> {
  const common = { preferences: readPreferences, effort: choiceOf(EFFORTS), onWarning: readWarningHandler };
  const read = readOptions(options, 'options', { ...common, ...readers }) as EditorOptions & Partial<Own>;
  refuseUnstorable(read, entry);
  return { ...read, preferences: read.preferences ?? {}, warn: warnOnce(read.onWarning) };
}
