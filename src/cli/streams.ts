import type { Readable, Writable } from 'node:stream';

export type OutputStream = Writable & { isTTY?: boolean };

/** The command's standard streams. Tests pass their own. */
export type Streams = { stdin: Readable; stdout: OutputStream; stderr: OutputStream };

export const EXIT = { ok: 0, defects: 1, badInput: 2, internal: 3 } as const;

/** Escapes the characters with which text could command a terminal, reorder a line or start a new one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escapeAsJson);
}

export function escapeAsJson(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Writes one line to standard error. */
export function say({ stderr }: Streams, message: string): void {
  stderr.write(`edgelabel: ${printable(message)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A run shorter than this, in milliseconds, shows no progress. */
const PATIENCE = 500;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `work`, and shows its progress on one line if standard error is a terminal and the work takes a while. */
export function withProgress<T>({ stderr }: Streams, work: (onProgress?: (share: number) => void) => T): T {
  if (!stderr.isTTY) return work();
  const start = Date.now();
  let shown: number | undefined;
  try {
    return work((share) => {
      const percent = Math.floor(100 * share);
      if (percent === shown || Date.now() - start < PATIENCE) return;
      shown = percent;
      stderr.write(`${CLEAR_LINE}edgelabel: placing labels, ${percent}%`);
    });
  } finally {
    if (shown !== undefined) stderr.write(CLEAR_LINE);
  }
}

const MOST_WARNINGS = 5;

export function warn(streams: Streams, warnings: string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) say(streams, `warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS) say(streams, `and ${counted(warnings.length - MOST_WARNINGS, 'more warning')}`);
}
