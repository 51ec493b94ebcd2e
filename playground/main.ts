import { version } from '../package.json';
import { App } from './app';
import { element } from './dom';
import { openText } from './files/open';
import { GALLERY } from './gallery/entries';
import { codeFor } from './panels/code';
import { copyOnClick } from './panels/code-panel';
import { setUpInputs } from './panels/inputs';
import { showMessage } from './panels/notes';
import { setUpSaveMenu } from './panels/save-menu';
import './style/page.css';
import './style/controls.css';
import './style/stage.css';

const ZOOM_STEP = 1.5;
const ABOUT_OWN = 'Your diagram stays in this browser. Save gives it back with its labels placed.';

const app = new App();
const step = (by: -1 | 1): void => app.restore(() => app.editor.step(by));

const ACTIONS: Record<string, () => void> = {
  undo: () => step(-1),
  redo: () => step(1),
  reset: () => app.restore(() => app.editor.reset()),
  release: () => app.edit(() => app.editor.release([...app.editor.state.pins.keys()])),
  'zoom-in': () => app.stage.camera.zoomBy(ZOOM_STEP),
  'zoom-out': () => app.stage.camera.zoomBy(1 / ZOOM_STEP),
  fit: () => app.stage.fit(),
};
for (const [id, action] of Object.entries(ACTIONS)) element(id).onclick = action;

document.addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  const isTyping = (event.target as Element).matches('dialog *, [type=number]');
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  step(key === 'y' || event.shiftKey ? 1 : -1);
});

element('version').textContent = version;
copyOnClick(element('copy-install'), () => element('install').textContent, showMessage);
copyOnClick(element('copy-code'), () => codeFor(app.editor, true), showMessage);
setUpSaveMenu(() => app.editor);
setUpInputs(
  (title, text, onError) =>
    app.open({ title, about: ABOUT_OWN, open: async () => openText(title, await text()) }, onError),
  () => {
    const { origin } = app.editor.diagram;
    return origin?.format === 'dot' || origin?.format === 'mermaid' ? origin.source : undefined;
  },
);

void app.offer(GALLERY);
