// Bytes to text. A file's own marks say how; where there are none it is UTF-8, and nothing is guessed.
import { describe, EdgeLabelError } from '../errors';

const DECLARED_ENCODING = /^(\s*<\?xml\s[^>]*?\bencoding\s*=\s*["'])([^"'>]*)/;

/** A byte-order mark comes first, then `chosen`, then an XML declaration. The text has no byte-order mark. */
export function decode(bytes: Buffer, chosen?: string): string {
  const encoding = markedEncoding(bytes) ?? chosen ?? declaredEncoding(bytes) ?? 'utf-8';
  const decoder = decoderFor(encoding, true);
  let text: string;
  try {
    text = decodeWith(decoder, bytes);
  } catch {
    const lenient = decodeWith(decoderFor(encoding, false), bytes);
    const { line } = positionIn(lenient, lenient.indexOf('\ufffd'));
    const remedy = 'save it as UTF-8, or name its encoding, as in --encoding windows-1252';
    throw new EdgeLabelError(`line ${line} is not ${decoder.encoding.toUpperCase()} text; ${remedy}`);
  }
  // Editors and templates leave blank lines before an XML declaration, where XML allows none.
  return text.replace(/^\s+(?=<\?xml\s)|^\ufeff+/, '');
}

/** Some versions of Node read Windows-1252 as Latin-1, unless they decode a stream. */
function decodeWith(decoder: TextDecoder, bytes: Buffer): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new EdgeLabelError('it is UTF-32 text; save it as UTF-8');
  if (start.startsWith('efbbbf')) return 'utf-8';
  // Every format starts with an ASCII character, so a zero byte beside it shows UTF-16 also without a mark.
  if (/^(fffe|(?!00)[0-7].00)/.test(start)) return 'utf-16le';
  return /^(feff|00(?!00)[0-7].)/.test(start) ? 'utf-16be' : undefined;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 1024))?.[2];
  // A declaration that can be read byte by byte is not UTF-16, whatever it says. .NET writes such files.
  return /^utf-?(8|16)/i.test(declared ?? '') ? undefined : declared;
}

function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new EdgeLabelError(`the encoding ${describe(encoding)} is unknown; save the file as UTF-8`);
  }
}

/** All output is UTF-8, so XML that declared another encoding must no longer say so. */
export function declareUtf8(xml: string): string {
  return xml.replace(DECLARED_ENCODING, (whole, before, name) => (/^utf-8$/i.test(name) ? whole : `${before}UTF-8`));
}

/** Both count from 1. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
