import { download, element, html } from '../dom';
import type { Editor } from '../editing/editor';
import { listSavings } from '../files/save';

/** The menu is filled as it opens. */
export function setUpSaveMenu(currentEditor: () => Editor): void {
  const menu = element('save-menu');
  element('save').onclick = () => {
    const buttons = listSavings(currentEditor()).map(({ fileName, note, write }) => {
      const onclick = (): void => {
        if (write) download(fileName, write());
        menu.hidePopover();
      };
      return html('button', { onclick, disabled: !write }, html('b', {}, fileName), html('span', {}, note));
    });
    menu.replaceChildren(html('h2', {}, 'Save as'), ...buttons);
  };
}
