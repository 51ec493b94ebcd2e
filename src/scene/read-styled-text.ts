import type { Fields } from '../fields';
import { type Content, readRuns } from '../measure/runs/read-runs';
import type { TextStyle } from '../measure/types';
import { LIMITS } from './limits';
import { isText } from './read-values';

/** Nothing for a label without `runs`. On a label that can do without them, runs that hold no text are the host's own field. */
export function readStyledText({ runs, text, width }: Fields, path: string, style?: TextStyle): Content | undefined {
  if (runs == null) return undefined;
  const areOurs =
    (text === undefined && width == null) || (Array.isArray(runs) && runs.some((run) => isText(run?.text)));
  return areOurs ? readRuns(runs, `${path}.runs`, style, LIMITS.textLength) : undefined;
}
