// The ways in for a diagram of the user's: the file chooser, a drop, and source that is typed or pasted.
import { element } from '../dom';
import { readText } from '../files/read-text';

/** `onError` is told why a diagram was not opened. Without it, the page says so. */
type Open = (name: string, text: () => Promise<string>, onError?: (message: string) => void) => Promise<boolean>;

/** `currentSource` is the DOT or Mermaid source on show, if there is any. */
export function setUpInputs(open: Open, currentSource: () => string | undefined): void {
  const openFile = (file: File | undefined): void => void (file && open(file.name, () => readText(file)));
  const chooser = element<HTMLInputElement>('file');
  element('open').onclick = () => chooser.click();
  chooser.onchange = () => {
    openFile(chooser.files?.[0]);
    // Choosing the same file again is then a change too.
    chooser.value = '';
  };
  const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  document.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault());
  document.addEventListener('drop', (event) => {
    if (carriesFiles(event)) event.preventDefault();
    openFile(event.dataTransfer?.files[0]);
  });
  setUpSourceDialog(open, currentSource);
}

function setUpSourceDialog(open: Open, currentSource: () => string | undefined): void {
  const dialog = element<HTMLDialogElement>('source-dialog');
  const [field, mistake] = [element<HTMLTextAreaElement>('source'), element('source-mistake')];
  const showDialog = (source = field.value): void => {
    field.value = source;
    mistake.hidden = true;
    dialog.showModal();
  };
  const draw = async (): Promise<void> => {
    const onError = (textContent: string): void => void Object.assign(mistake, { textContent, hidden: false });
    if (await open('pasted', async () => field.value, onError)) dialog.close();
  };
  element('paste').onclick = () => showDialog(currentSource());
  element('draw').onclick = draw;
  element('cancel').onclick = () => dialog.close();
  document.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text');
    if (!text || dialog.open || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    showDialog(text);
    void draw();
  });
}
