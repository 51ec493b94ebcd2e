import { type ModelJSON, modelFromJSON } from 'edgelabel';
import { element } from '../dom';
import type { Editor } from '../editing/editor';
import type { Settings } from '../editing/settings';
import { DEFAULT_PREFERENCES, MODELS, PREFERENCE_FIELDS } from './choices';
import { type Field, showForm, type Values } from './form';

/** `kind` is the same for the keystrokes in one field. */
type Configure = (change: Partial<Settings>, kind?: string) => void;

/** Fills the controls from the editor's settings. */
export function showSettings({ diagram, state }: Editor, configure: Configure): void {
  const { preferences, model, afresh = false } = state.settings;
  const unset: Values = { ...DEFAULT_PREFERENCES, ...diagram.scene.preferences };
  showForm(element('preferences'), PREFERENCE_FIELDS, { ...unset, ...preferences }, (values, field) => {
    const chosen = Object.entries(values).filter(([name, value]) => value !== unset[name]);
    configure({ preferences: Object.fromEntries(chosen) }, kindOf('preference', field));
  });

  const menu = element<HTMLSelectElement>('model');
  const options = Object.entries(MODELS).map(([type, { title }]) => new Option(title, type));
  menu.replaceChildren(new Option('Automatic', ''), ...options);
  menu.value = model?.type ?? '';
  menu.onchange = () => {
    const type = menu.value;
    const chosen = type ? modelFromJSON({ type, ...MODELS[type].start }).toJSON?.() : undefined;
    showModelOptions(chosen, configure);
    configure({ model: chosen });
  };
  showModelOptions(model, configure);

  const afreshBox = element<HTMLInputElement>('afresh');
  element('afresh-field').hidden = !diagram.origin;
  afreshBox.checked = afresh;
  afreshBox.onchange = () => configure({ afresh: afreshBox.checked });
}

function showModelOptions(model: ModelJSON | undefined, configure: Configure): void {
  showForm(element('model-options'), model ? MODELS[model.type].fields : [], model ?? {}, (values, field) =>
    configure({ model: values as ModelJSON }, kindOf('model', field)),
  );
}

function kindOf(form: string, { name, range }: Field): string | undefined {
  return range && `${form} ${name}`;
}
