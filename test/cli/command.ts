// Runs the command in this process, with streams of our own.
import { Readable, Writable } from 'node:stream';
import { run } from '../../src/cli/run';

export function sink(isTTY = false) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { isTTY, text: '' });
}

/** `input` is text, bytes or a stream. */
export async function command(args, input = '', { isTTY = false } = {}) {
  const stdin = input instanceof Readable ? input : Readable.from([Buffer.from(input)]);
  const streams = { stdin, stdout: sink(isTTY), stderr: sink(isTTY) };
  const status = await run(typeof args === 'string' ? args.split(' ') : args, streams);
  return { status, stdout: streams.stdout.text, stderr: streams.stderr.text };
}
