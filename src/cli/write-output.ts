import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { asFileError, codeOf } from './file-errors';
import type { OutputStream, Streams } from './streams';

/** Names of files that a process already has open. The shell may be appending to them, so they are never replaced. */
const DESCRIPTOR = /^\/(dev\/(stderr|fd\/\d+)|proc\/(self|\d+)\/fd\/\d+)$/;

/** Writes to `file`, or to standard output. */
export async function writeOutput(text: string, file: string | undefined, { stdout }: Streams): Promise<void> {
  const isStdout = file === undefined || file === '-' || file === '/dev/stdout';
  try {
    if (isStdout) await print(text, stdout);
    else writeFile(file, /\.(graphmlz|svgz|gz)$/i.test(file) ? gzipSync(text) : text);
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (codeOf(error) !== 'EPIPE') throw asFileError(error, `write ${isStdout ? 'to standard output' : file}`);
  }
}

function print(text: string, stdout: OutputStream): Promise<void> {
  // Only XML can still hold such characters, and there a reference means the same.
  const asReference = (character: string): string => `&#${character.charCodeAt(0)};`;
  const safe = stdout.isTTY ? text.replace(/[\x7f-\x9f\p{Bidi_Control}]/gu, asReference) : text;
  return new Promise((resolve, reject) => stdout.write(safe, (error) => (error ? reject(error) : resolve())));
}

function writeFile(file: string, data: string | Buffer): void {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (DESCRIPTOR.test(file) || (old && !old.isFile())) fs.appendFileSync(file, data);
  else replaceFile(followLinks(file), data, old);
}

/** The path that a chain of links ends in, which need not exist. `stat` has refused a chain that never ends. */
function followLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const target = fs.readlinkSync(file);
  // Not `join`, which would cancel a ".." against a folder that is itself a link.
  return followLinks(isAbsolute(target) ? target : `${dirname(file)}/${target}`);
}

/** Whoever opens the file sees all of the old content or all of the new, also after a crash or a full disk. */
function replaceFile(file: string, data: string | Buffer, old: fs.Stats | undefined): void {
  if (old) fs.accessSync(file, fs.constants.W_OK);
  const draft = join(fs.realpathSync.native(dirname(file)), `.edgelabel-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, data);
      if (old) copyPermissions(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // A user may give a file only to their own groups. It then keeps the group that a new file gets.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}
