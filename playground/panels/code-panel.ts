import { element, html } from '../dom';
import type { Editor } from '../editing/editor';
import { codeFor } from './code';

/** With its one group, `split` gives plain text and tokens in turn. */
const TOKEN = /(\/\/.*|'[^'\n]*'|\b(?:import|from|const|await)\b)/;

const COPIED_MILLISECONDS = 1500;

export function showCode(editor: Editor): void {
  const parts = codeFor(editor, false).split(TOKEN);
  const classOf = (token: string): string => ({ '/': 'comment', "'": 'string' })[token[0]] ?? 'keyword';
  element('code').replaceChildren(
    ...parts.map((part, i) => (i % 2 ? html('span', { className: classOf(part) }, part) : part)),
  );
}

/** Makes a button copy a text, and say so for a moment. */
export function copyOnClick(button: HTMLElement, textOf: () => string, onError: (message: string) => void): void {
  const { textContent } = button;
  button.onclick = async () => {
    const text = textOf();
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      return onError('The browser does not let this page copy. Allow it the clipboard, and try again.');
    }
    button.textContent = 'Copied';
    setTimeout(() => Object.assign(button, { textContent }), COPIED_MILLISECONDS);
  };
}
