import { html } from './dom';

/** One option. Its kind follows from its value: a number, a flag, one of `choices`, or several of them. */
export type Field = {
  name: string;
  label: string;
  choices?: readonly string[];
  step?: number;
  /** Shown in degrees and given in radians. */
  isAngle?: boolean;
};

export type Values = Record<string, unknown>;

/** Fills `parent` with a control for each field, and reports each change as the one field that changed. */
export function showForm(parent: Element, fields: Field[], values: Values, onChange: (change: Values) => void): void {
  parent.replaceChildren(
    ...fields.map((field) => controlFor(field, values[field.name], (value) => onChange({ [field.name]: value }))),
  );
}

function controlFor(field: Field, value: unknown, report: (value: unknown) => void): HTMLElement {
  const { name, label, choices = [], step = 1, isAngle } = field;
  if (Array.isArray(value)) {
    const boxes = choices.map((choice) =>
      html('input', { type: 'checkbox', value: choice, checked: value.includes(choice) }),
    );
    const onchange = (): void => report(boxes.filter((box) => box.checked).map((box) => box.value));
    const chips = boxes.map((box) => html('label', { className: 'chip' }, box, box.value));
    return html('fieldset', { name, className: 'chips', onchange }, html('legend', {}, label), ...chips);
  }
  if (typeof value === 'string') {
    const options = choices.map((choice) => new Option(choice, choice, false, choice === value));
    const select = html('select', { name, onchange: () => report(select.value) }, ...options);
    return html('label', { className: 'field' }, label, select);
  }
  if (typeof value === 'boolean') {
    const box = html('input', { name, type: 'checkbox', checked: value, onchange: () => report(box.checked) });
    return html('label', { className: 'field' }, label, box);
  }
  const unit = isAngle ? Math.PI / 180 : 1;
  const input = html('input', { name, type: 'number', step: String(step), value: String(Number(value) / unit) });
  input.oninput = () => Number.isFinite(input.valueAsNumber) && report(input.valueAsNumber * unit);
  return html('label', { className: 'field' }, label, input);
}
