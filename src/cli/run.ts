import { version } from '../../package.json';
import { EdgeLabelError } from '../errors';
import { parseArguments } from './arguments';
import { check } from './check';
import { helpText } from './help';
import { place } from './place';
import { EXIT, type Streams, say } from './streams';
import { writeOutput } from './write-output';

/** Runs the command and gives its exit status. It never throws. */
export async function run(args: string[], streams: Streams): Promise<number> {
  try {
    const parsed = parseArguments(args);
    const { command, values } = parsed;
    if (values.help || values.version) {
      await writeOutput(values.help ? helpText(command) : `${version}\n`, undefined, streams);
      return EXIT.ok;
    }
    if (!command) throw new EdgeLabelError('no command; try edgelabel place FILE, or edgelabel --help');
    return await (command === 'place' ? place : check)(parsed, streams);
  } catch (error) {
    const isInput = error instanceof EdgeLabelError;
    say(streams, isInput ? error.message : `internal error, please report it with the input: ${error}`);
    return isInput ? EXIT.badInput : EXIT.internal;
  }
}
