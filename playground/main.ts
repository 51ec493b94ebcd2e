import { type ModelJSON, modelFromJSON, type Scene } from 'edgelabel';
import library from '../examples/library.scene.json';
import order from '../examples/order.scene.json';
import services from '../examples/services.scene.json';
import { DEFAULT_PREFERENCES, MODELS, PREFERENCE_FIELDS } from './choices';
import { byId, download } from './dom';
import { type Diagram, Editor, type Settings } from './editor';
import { showForm } from './form';
import { openFile } from './open-file';
import { Stage } from './stage';
import './style.css';

const stage = new Stage();
const diagramMenu = byId<HTMLSelectElement>('example');
const modelMenu = byId<HTMLSelectElement>('model');
const diagrams: Diagram[] = [];

/** Runs an action of the user's, and shows its error if it has one. */
async function attempt(action: () => void | Promise<void>, prefix = ''): Promise<void> {
  const message = byId<HTMLElement>('message');
  try {
    await action();
    message.hidden = true;
  } catch (error) {
    message.textContent = prefix + (error as Error).message;
    message.hidden = false;
  }
}

function addDiagram(name: string, diagram: Diagram): void {
  diagrams.push(diagram);
  diagramMenu.add(new Option(name));
}

function show(diagram: Diagram): void {
  stage.editor = new Editor(diagram);
  const [first = '', ...others] = diagram.warnings ?? [];
  const warnings = byId<HTMLElement>('warnings');
  warnings.textContent = others.length > 0 ? `${first} (and ${others.length} more)` : first;
  warnings.hidden = !first;
  modelMenu.value = '';
  showModelOptions(undefined);
  let preferences = { ...DEFAULT_PREFERENCES };
  const fromFile = Object.entries(diagram.scene.preferences ?? {}).filter(([, value]) => value != null);
  Object.assign(preferences, Object.fromEntries(fromFile));
  showForm(byId('preferences'), PREFERENCE_FIELDS, preferences, (change) => {
    preferences = { ...preferences, ...change };
    configure({ preferences });
  });
  stage.fit();
  stage.draw();
}

function configure(change: Settings): void {
  void attempt(() => {
    stage.editor = stage.editor.withSettings(change);
    stage.draw();
  });
}

function showModelOptions(defaults: ModelJSON | undefined): void {
  let model = defaults;
  showForm(byId('model-options'), model ? MODELS[model.type].fields : [], model ?? {}, (change) => {
    model &&= { ...model, ...change };
    configure({ model });
  });
}

function open(file: File | undefined): void {
  if (!file) return;
  void attempt(async () => {
    const diagram = await openFile(file);
    show(diagram);
    addDiagram(file.name, diagram);
    diagramMenu.selectedIndex = diagrams.length - 1;
  }, `${file.name} was not opened: `);
}

addDiagram('Order states', { scene: order as Scene });
addDiagram('Services', { scene: services as Scene });
addDiagram('Library, with end labels', { scene: library as Scene });
diagramMenu.onchange = () => attempt(() => show(diagrams[diagramMenu.selectedIndex]));

modelMenu.add(new Option("Automatic, or the file's own", ''));
for (const [type, { title }] of Object.entries(MODELS)) modelMenu.add(new Option(title, type));
modelMenu.onchange = () => {
  const model = modelMenu.value ? modelFromJSON(modelMenu.value).toJSON?.() : undefined;
  showModelOptions(model);
  configure({ model });
};

const fileInput = byId('file');
byId('open').onclick = () => fileInput.click();
fileInput.onchange = () => {
  open(fileInput.files?.[0]);
  // Choosing the same file again is then a change too.
  fileInput.value = '';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  open(event.dataTransfer?.files[0]);
};

byId('save').onclick = () => download('diagram.svg', 'image/svg+xml', stage.toSvg());
byId('fit').onclick = () => stage.fit();
byId('release').onclick = () => {
  stage.editor.release(stage.editor.pinned);
  stage.draw();
};
for (const id of ['midpoint', 'placed', 'collisions', 'candidates']) byId(id).onchange = () => stage.draw();

show(diagrams[0]);
