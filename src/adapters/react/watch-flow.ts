// Observers report before the browser paints, so a label is never seen in React Flow's place.
import { EDGE, findAll, HTML_LABEL, HTML_LAYER, NODE, OWNER_ATTRIBUTE, VIEWPORT } from './selectors';

/** What has happened to the nodes, edges and HTML labels of a flow. One that only `moved` has kept its size and looks. */
export type Changes = { touched: Map<Element, 'moved' | 'restyled'>; hasNewMembers: boolean };

const MEMBER = `${NODE}, ${EDGE}, ${HTML_LABEL}`;

function holdsMember(node: Node): boolean {
  const element = node as Element;
  return node.nodeType === Node.ELEMENT_NODE && (element.matches(MEMBER) || element.querySelector(MEMBER) !== null);
}

export class FlowWatcher {
  private readonly mutations = new MutationObserver((records) => this.report(records));
  private readonly sizes = new ResizeObserver((entries) =>
    this.report(
      [],
      entries.map(({ target }) => target),
    ),
  );
  private readonly listening = new AbortController();
  private sized = new Set<Element>();

  constructor(
    private readonly viewport: HTMLElement,
    private readonly onChanges: (changes: Changes) => void,
  ) {}

  /** Reports the whole flow at once, and from then on what changes. */
  start(): void {
    const { viewport } = this;
    const reportAll = (): void => this.report([], findAll(viewport, MEMBER), true);
    this.mutations.observe(viewport, { subtree: true, childList: true, attributes: true, characterData: true });
    viewport.ownerDocument.fonts?.addEventListener('loadingdone', reportAll, { signal: this.listening.signal });
    reportAll();
  }

  stop(): void {
    this.mutations.disconnect();
    this.sizes.disconnect();
    this.listening.abort();
  }

  /** Reports what is pending, and then runs `write`, whose changes to the page are not reported. */
  unobserved(write: () => void): void {
    this.report([]);
    write();
    this.mutations.takeRecords();
  }

  private report(records: MutationRecord[], restyled: Element[] = [], hasNewMembers = false): void {
    const changes: Changes = { touched: new Map(restyled.map((element) => [element, 'restyled'])), hasNewMembers };
    for (const record of [...records, ...this.mutations.takeRecords()]) this.note(record, changes);
    if (changes.hasNewMembers) this.observeSizes();
    if (changes.hasNewMembers || changes.touched.size > 0) this.onChanges(changes);
    // These are the moves of the labels.
    this.mutations.takeRecords();
  }

  private note({ type, target, attributeName, addedNodes, removedNodes }: MutationRecord, changes: Changes): void {
    const element = type === 'characterData' ? target.parentElement : (target as Element);
    if (element?.closest(VIEWPORT) !== this.viewport) return;
    if (attributeName === OWNER_ATTRIBUTE) changes.hasNewMembers = true;
    const member = element.closest(MEMBER);
    if (!member) {
      // The line of a connection in the making comes and goes too, and is no member.
      const isOfLabels = type === 'childList' && element.matches(HTML_LAYER);
      if (isOfLabels || [...addedNodes, ...removedNodes].some(holdsMember)) changes.hasNewMembers = true;
      return;
    }
    const isMove =
      attributeName === 'd' || attributeName === 'transform' || (attributeName === 'style' && member.matches(NODE));
    if (!isMove || !changes.touched.has(member)) changes.touched.set(member, isMove ? 'moved' : 'restyled');
  }

  private observeSizes(): void {
    const now = new Set(findAll(this.viewport, `${NODE}, ${HTML_LABEL}`));
    for (const element of this.sized) if (!now.has(element)) this.sizes.unobserve(element);
    for (const element of now) if (!this.sized.has(element)) this.sizes.observe(element, { box: 'border-box' });
    this.sized = now;
  }
}
