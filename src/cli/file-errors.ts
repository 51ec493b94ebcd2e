import { getSystemErrorMap } from 'node:util';
import { EdgeLabelError } from '../errors';

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error of the file system as "cannot `action`: cause". Any other error stays as it is. */
export function asFileError(error: unknown, action: string): unknown {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  const cause = codeOf(error) === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  return new EdgeLabelError(`cannot ${action}: ${cause ?? codeOf(error)}`);
}

/** Runs `work`, and puts the name of the file before the message of an error in its content. */
export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withFileName(error, file);
  }
}

export function withFileName(error: unknown, file: string): unknown {
  return error instanceof EdgeLabelError ? new EdgeLabelError(`${nameOf(file)}: ${error.message}`) : error;
}

export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}
