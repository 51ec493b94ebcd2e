import { html } from '../dom';

/** One option. Its kind follows from its value: a number, a flag, one of `choices`, or several of them. */
export type Field = {
  name: string;
  label: string;
  choices?: readonly string[];
  /** The least and the greatest number, as they are shown. */
  range?: [number, number];
  /** The name of another field, whose number this one's may not be under. */
  atLeast?: string;
  step?: number;
  /** Shown in degrees and given in radians. */
  isAngle?: boolean;
};

export type Values = Record<string, unknown>;

const unitOf = ({ isAngle }: Field): number => (isAngle ? Math.PI / 180 : 1);

/**
 * Fills `parent` with a control for each field. While they hold a mistake it says what that is. Otherwise it reports each
 * change with all the values, and the field that changed.
 */
export function showForm(
  parent: Element,
  fields: Field[],
  start: Values,
  onChange: (values: Values, field: Field) => void,
): void {
  const values = { ...start };
  const message = html('p', { className: 'mistake', role: 'alert', hidden: true });
  const controls = fields.map((field) =>
    controlFor(field, values[field.name], (value) => {
      values[field.name] = value;
      const mistakes = fields.map((other) => mistakeIn(other, fields, values));
      for (const [i, control] of controls.entries()) control.classList.toggle('wrong', mistakes[i] !== undefined);
      message.textContent = mistakes.filter(Boolean).join(' ');
      message.hidden = !message.textContent;
      if (message.hidden) onChange({ ...values }, field);
    }),
  );
  parent.replaceChildren(...controls, message);
}

function mistakeIn(field: Field, fields: Field[], values: Values): string | undefined {
  const { name, label, range, atLeast } = field;
  const value = values[name];
  if (Array.isArray(value) && value.length === 0) return `Choose at least one of the ${label.toLowerCase()}.`;
  if (!range) return undefined;
  const shown = Number(value) / unitOf(field);
  if (!(shown >= range[0] && shown <= range[1])) return `${label} must be a number from ${range[0]} to ${range[1]}.`;
  const lower = fields.find((other) => other.name === atLeast);
  const isUnder = lower && Number(value) < Number(values[lower.name]);
  return isUnder ? `${label} must not be under the ${lower.label.toLowerCase()}.` : undefined;
}

function controlFor(field: Field, value: unknown, report: (value: unknown) => void): HTMLElement {
  const { name, label, choices = [], step = 1, range = [] } = field;
  if (Array.isArray(value)) {
    const boxes = choices.map((choice) =>
      html('input', { type: 'checkbox', value: choice, checked: value.includes(choice) }),
    );
    const onchange = (): void => report(boxes.filter((box) => box.checked).map((box) => box.value));
    const flags = boxes.map((box) => html('label', { className: 'flag' }, box, box.value));
    return html('fieldset', { name, onchange }, html('legend', {}, label), ...flags);
  }
  if (typeof value === 'boolean') {
    const box = html('input', { name, type: 'checkbox', checked: value, onchange: () => report(box.checked) });
    return html('label', { className: 'flag' }, box, label);
  }
  if (choices.length > 0) {
    const options = choices.map((choice) => new Option(choice, choice, false, choice === value));
    const select = html('select', { name, onchange: () => report(select.value) }, ...options);
    return html('label', { className: 'field' }, label, select);
  }
  const [min, max] = range.map(String);
  const shown = String(Number((Number(value) / unitOf(field)).toFixed(6)));
  const input = html('input', { name, type: 'number', min, max, step: String(step), value: shown });
  input.oninput = () => report(input.valueAsNumber * unitOf(field));
  return html('label', { className: 'field' }, label, input);
}
