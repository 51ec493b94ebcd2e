import { EdgeLabelError, fail } from '../../errors';
import { type PlaceOptions, placeLabels } from '../../placement';
import { optionsOf, readWarningHandler, refuseUnstorable } from '../place-host';
import { IN_SANDBOX } from './page';
import { placeMermaidLabels } from './place';

type RunOptions = { nodes?: ArrayLike<Element>; postRenderCallback?: (id: string) => unknown };

type Mermaid = {
  render(...args: unknown[]): Promise<{ svg: string }>;
  run(options?: RunOptions): Promise<void>;
};

type InstallOptions = Omit<PlaceOptions, 'previous'> & {
  /** Is told of each label or diagram that is left as Mermaid drew it, and why. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};

/**
 * Makes every later `mermaid.render` and `mermaid.run` come out with its labels placed. A diagram that cannot be placed
 * is still drawn. Returns a function that undoes this.
 */
export function installMermaidLabels(mermaid: { render: unknown; run: unknown }, options?: InstallOptions): () => void {
  if (typeof mermaid?.render !== 'function' || typeof mermaid.run !== 'function') {
    fail('mermaid', mermaid, "Mermaid's default export, which has render and run");
  }
  const { onWarning: handler, ...rest } = optionsOf(options);
  const onWarning = readWarningHandler(handler);
  // Wrong options throw now, and not as a warning for each diagram.
  refuseUnstorable(rest, 'Mermaid');
  placeLabels({ nodes: [], edges: [] }, { ...rest, onProgress: undefined });

  const place = (element: Element): void => {
    try {
      for (const warning of placeMermaidLabels(element, rest).warnings ?? []) onWarning(warning);
    } catch (error) {
      if (!(error instanceof EdgeLabelError)) throw error;
      onWarning(error.message);
    }
  };
  const host = mermaid as Mermaid;
  const { render, run } = host;
  host.render = async (...args) => {
    const result = await render(...args);
    if (!result.svg.startsWith('<iframe')) return { ...result, svg: outOfSight(result.svg, args[2], place) };
    onWarning(IN_SANDBOX);
    return result;
  };
  host.run = (given) =>
    run({
      ...(given ?? { querySelector: '.mermaid' }),
      postRenderCallback: (id) => {
        const svg = findRendered(id, given);
        if (svg) place(svg);
        else onWarning(IN_SANDBOX);
        return given?.postRenderCallback?.(id);
      },
    });
  return () => void Object.assign(host, { render, run });
}

/** The nodes that were given may be in a shadow tree, where the document does not look. */
function findRendered(id: string, { nodes = [] }: RunOptions = {}): Element | null {
  const inNodes = Array.from(nodes, (node) => node.querySelector(`#${CSS.escape(id)}`));
  return inNodes.find(Boolean) ?? document.getElementById(id);
}

/** Shows markup for as long as `edit` takes, and returns what became of it. It gets the styles of `container`. */
function outOfSight(markup: string, container: unknown, edit: (box: Element) => void): string {
  const isShown = container instanceof HTMLElement && container.getClientRects().length > 0;
  const box = (isShown ? container : document.body).appendChild(document.createElement('div'));
  try {
    box.style.cssText = 'position: fixed; opacity: 0';
    box.innerHTML = markup;
    const before = box.innerHTML;
    edit(box);
    return box.innerHTML === before ? markup : box.innerHTML;
  } finally {
    box.remove();
  }
}
