// The command's fonts and style sheet, and its warnings about text.
import { describe, EdgeLabelError } from '../errors';
import { FontTextMeasurer } from '../measure/font';
import type { Layout, PlacedLabel } from '../scene/types';
import { decode } from './decode';
import { inFile, nameOf } from './file-errors';
import { readBytes } from './read-file';
import { counted, type Streams } from './streams';

export async function loadFonts(files: string[], streams: Streams): Promise<FontTextMeasurer | undefined> {
  if (files.length === 0) return undefined;
  const fonts: Buffer[] = [];
  for (const file of files) fonts.push(await readBytes(file, streams));
  try {
    return await FontTextMeasurer.load(fonts);
  } catch (error) {
    if (!(error instanceof EdgeLabelError)) throw error;
    const named = error.message.replace(/^fonts\[(\d+)\]/, (_, index) => nameOf(files[index]));
    throw new EdgeLabelError(named.replace(/^edgelabel\/font/, '--font'));
  }
}

export async function loadCss(
  file: string | undefined,
  streams: Streams,
  encoding?: string,
): Promise<string | undefined> {
  if (file === undefined) return undefined;
  const bytes = await readBytes(file, streams);
  return inFile(file, () => decode(bytes, encoding));
}

const MOST_NAMED = 3;

/** One for all the labels whose size is a guess, and one for all that were cut. */
export function textWarnings({ labels, nodeLabels = [] }: Layout): string[] {
  const all: Partial<PlacedLabel>[] = [...labels, ...nodeLabels];
  const about = (flag: 'estimated' | 'truncated', message: (which: string) => string): string[] => {
    const ids = all.filter((label) => label[flag]).map(({ id }) => id);
    const named = [...ids.slice(0, MOST_NAMED).map(describe), ...(ids.length > MOST_NAMED ? ['…'] : [])];
    return ids.length > 0 ? [message(`${counted(ids.length, 'label')} (${named.join(', ')})`)] : [];
  };
  return [
    ...about('estimated', (which) => `the width of ${which} is a guess; give the files of the fonts with --font`),
    ...about('truncated', (which) => `the text of ${which} is cut off; allow more lines, width or height`),
  ];
}
