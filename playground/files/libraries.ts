// The large libraries, each loaded when a file first needs it. They are plain scripts beside the page, because a page
// that is opened from a folder may not load modules.
import type * as Viz from '@viz-js/viz';
import type { Mermaid } from 'mermaid';
import { html } from '../dom';
import type { Routers } from './routers';

/** By the global name that its script sets. */
type Libraries = { Viz: typeof Viz; mermaid: Mermaid; routers: Routers };

const SCRIPTS: Record<keyof Libraries, string> = { Viz: 'viz.js', mermaid: 'mermaid.js', routers: 'routers.js' };

const loading = new Map<string, Promise<unknown>>();

export async function loadLibrary<Name extends keyof Libraries>(name: Name): Promise<Libraries[Name]> {
  if (!loading.has(name)) loading.set(name, loadScript(SCRIPTS[name]));
  await loading.get(name)?.catch((error: Error) => {
    loading.delete(name);
    throw error;
  });
  return (globalThis as unknown as Libraries)[name];
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${src}, which belongs beside this page, could not be loaded`));
    document.head.append(html('script', { src, onload, onerror }));
  });
}
