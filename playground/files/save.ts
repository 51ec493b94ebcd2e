import { renderSvg } from 'edgelabel/svg';
import { formatJson } from '../../src/cli/json';
import type { Editor } from '../editing/editor';
import { unstorableSetting } from '../editing/placement';
import { setUpScene } from '../editing/settings';

/** A file to save. It has `write`, or else `note` says why not. */
export type Saving = { fileName: string; note: string; write?: () => string };

const UNSTORABLE = {
  rotate: 'turned labels',
  hide: 'hidden labels',
  rewrap: 'other line breaks',
  leader: 'leaders',
  bend: 'bent text',
};

/** The opened file with its labels moved, or the reason why that file cannot hold the diagram as it is now. */
export function writeOrExplain({ diagram, state }: Editor): { text?: string; reason?: string } {
  const { origin, scene } = diagram;
  if (!origin) return {};
  if (state.scene !== scene)
    return { reason: 'This format takes only moved labels. Undo the moves of nodes and edges.' };
  const setting = unstorableSetting(origin, state.settings);
  if (setting) return { reason: `This format cannot hold ${UNSTORABLE[setting]}. Turn that setting off.` };
  try {
    return { text: origin.write(state.layout) };
  } catch (error) {
    return { reason: `It cannot be written: ${(error as Error).message}.` };
  }
}

export function listSavings(editor: Editor): Saving[] {
  const { name, origin } = editor.diagram;
  const { state } = editor;
  const preferences = { ...state.scene.preferences, ...state.settings.preferences };
  const scene = { ...setUpScene(state.scene, state), preferences };
  const { text, reason = 'The same file, with only its labels moved' } = writeOrExplain(editor);
  return [
    ...(origin ? [{ fileName: origin.fileName, note: reason, write: text ? () => text : undefined }] : []),
    {
      fileName: `${name}.edgelabel.svg`,
      note: 'A picture, as edgelabel draws it',
      write: () => renderSvg(scene, state.layout),
    },
    { fileName: `${name}.scene.json`, note: 'The diagram, with its settings and pins', write: () => formatJson(scene) },
    { fileName: `${name}.layout.json`, note: 'The position of each label', write: () => formatJson(state.layout) },
  ];
}
