// Reads the HTML of labels, whose tags need not be closed or nested properly.
import { readString } from '../../fields';
import type { TextRun } from '../types';
import { type RunStyle, styleInside } from './html-style';
import { decodeReferences } from './references';

/** A tag: its slash, its name and its attributes. A `<` that starts none is text. */
export const TAG = /<(\/?)([a-z][a-z\d:-]*)((?:[\s/](?:"[^"<]*"|'[^'<]*'|[^<>"'])*)?)>/i;

const HIDDEN = /<!--[\s\S]*?(?:-->|$)|<!doctype[^<>]*>|<(head|style|script|template)(?=[\s>])[\s\S]*?(?:<\/\1\s*>|$)/gi;
const BLOCK = /^(p|div|center|li|tr|h[1-6]|hr|ul|ol|dl|dt|dd|table|pre|blockquote)$/;
const EMPTY = /^(br|hr|vr|img|wbr|input|meta|link|col)$/;

/** Elements deeper than this add no style, so that looking for an open one stays quick. */
const DEEPEST = 200;

/**
 * The text that HTML shows, as runs. `<br>` and blocks start a line. Tags that mean nothing here are left out, and their
 * text stays.
 */
export function htmlToRuns(html: string): TextRun[] {
  const parts = readString(html, 'html').replace(HIDDEN, '').split(TAG);
  const list = new RunList();
  const open: { tag: string; style: RunStyle }[] = [];
  for (let i = 0; i < parts.length; i += 4) {
    const [text, slash, name = '', attributes] = parts.slice(i, i + 4);
    const style = open.at(-1)?.style ?? {};
    list.add(text, style);
    const tag = name.toLowerCase();
    if (tag === 'br' && !slash) list.breakLine();
    if (BLOCK.test(tag)) list.endBlock();
    if (/^t[dh]$/.test(tag)) list.add(' ', style);
    if (slash) {
      const index = open.findLastIndex((element) => element.tag === tag);
      if (index >= 0) open.length = index;
    } else if (tag && !EMPTY.test(tag) && !attributes.endsWith('/') && open.length < DEEPEST) {
      open.push({ tag, style: styleInside(style, tag, attributes) });
    }
  }
  return list.runs;
}

/** Collapses white space as HTML does, and joins neighbours of one style. */
class RunList {
  readonly runs: TextRun[] = [];
  private lastStyle = '';
  private isLineEmpty = true;
  /** These are written only once more text follows. */
  private newlines = 0;
  private space: RunStyle | undefined;

  add(source: string, style: RunStyle): void {
    const spaced = source.replace(/[ \t\r\n\f]+/g, ' ');
    if (spaced.startsWith(' ')) this.space ??= style;
    const words = spaced.replace(/^ | $/g, '');
    if (!words) return;
    if (this.newlines > 0) this.append('\n'.repeat(this.newlines), this.runs.length > 0 ? undefined : style);
    else if (this.space && !this.isLineEmpty) this.append(' ', this.space);
    this.append(decodeReferences(words), style);
    this.isLineEmpty = false;
    this.newlines = 0;
    this.space = spaced.endsWith(' ') ? style : undefined;
  }

  breakLine(): void {
    this.newlines++;
    this.isLineEmpty = true;
  }

  endBlock(): void {
    if (!this.isLineEmpty) this.breakLine();
  }

  /** Without a style, the text joins the last run. */
  private append(text: string, style: RunStyle | undefined): void {
    const key = style ? JSON.stringify(Object.entries(style).sort()) : this.lastStyle;
    if (key === this.lastStyle) this.runs[this.runs.length - 1].text += text;
    else this.runs.push({ text, ...style });
    this.lastStyle = key;
  }
}
