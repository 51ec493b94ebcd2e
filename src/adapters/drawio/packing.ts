// A compressed page is its XML, URI-encoded, deflated and written in base64.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { EdgeLabelError } from '../../errors';
import { refuseLong } from '../xml/document';

/** Deflate packs up to about 1,000 bytes into one, so a step of this size unpacks to at most 8 MB. */
const STEP = 8192;

/** `unpackedBefore` is the length of the file's earlier pages, since the limit on XML holds for all together. */
export function unpack(packed: string, unpackedBefore: number, page: string): string {
  try {
    const bytes = strToU8(atob(packed.replace(/\s/g, '')), true);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let text = '';
    const inflate = new Inflate((chunk, isLast) => {
      text += decoder.decode(chunk, { stream: !isLast });
      refuseLong(unpackedBefore + text.length);
    });
    for (let at = 0; at < bytes.length; at += STEP)
      inflate.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    // Some programs leave out the URI encoding.
    return text.startsWith('<') ? text : decodeURIComponent(text);
  } catch (error) {
    if (error instanceof EdgeLabelError) throw error;
    throw new EdgeLabelError(`the compressed data of ${page} is damaged or cut off; save the file again`);
  }
}

export function pack(xml: string): string {
  return btoa(strFromU8(deflateSync(strToU8(encodeURIComponent(xml))), true));
}
