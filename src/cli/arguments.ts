import { parseArgs } from 'node:util';
import { describe, EdgeLabelError, fail } from '../errors';
import { isOneSlipFrom } from '../fields';
import { type CommandName, type Flags, flagsOf } from './flags';

/** By the flag's long name: `true` for a switch, and a list for a flag that may be repeated. */
export type Values = Record<string, string | boolean | (string | boolean)[] | undefined>;

export type Arguments = { command?: CommandName; files: string[]; values: Values };

const COMMANDS: CommandName[] = ['place', 'check'];

/** The parser is not strict, as its own messages neither suggest the right flag nor allow a negative number. */
export function parseArguments(args: string[]): Arguments {
  const all = { ...flagsOf('place'), ...flagsOf('check') };
  const options = Object.fromEntries(
    Object.entries(all).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const wantsHelp = positionals[0] === 'help';
  const [word, ...files] = positionals.slice(wantsHelp ? 1 : 0);
  const command = COMMANDS.find((name) => name === word);
  if (wantsHelp || values.help) return { command, files, values: { help: true } };
  for (const token of tokens) if (token.kind === 'option') checkFlag(token, all, command);
  if (word !== undefined && !command) {
    const meant = COMMANDS.find((name) => isOneSlipFrom(word.toLowerCase(), name));
    const remedy = meant ? `did you mean ${meant}?` : 'expected place or check, as in: edgelabel place FILE';
    throw new EdgeLabelError(`unknown command ${describe(word)}; ${remedy}`);
  }
  return { command, files, values };
}

type Token = { name: string; rawName: string; value?: string; inlineValue?: boolean };

function checkFlag({ name, rawName, value, inlineValue }: Token, all: Flags, command?: CommandName): void {
  if (!Object.hasOwn(all, name)) {
    const known = Object.keys(command ? flagsOf(command) : all);
    const typed = name.toLowerCase();
    const meant = known.find((other) => isOneSlipFrom(typed, other) || (typed.length > 2 && other.startsWith(typed)));
    const remedy = meant ? `did you mean --${meant}?` : 'see edgelabel --help';
    throw new EdgeLabelError(`unknown option ${describe(rawName)}; ${remedy}`);
  }
  if (command && !(name in flagsOf(command))) {
    throw new EdgeLabelError(`${rawName} is not an option of ${command}; see edgelabel ${command} --help`);
  }
  const wanted = all[name].value;
  if (!wanted && value !== undefined) fail(rawName, value, 'no value');
  if (wanted && (!value || (!inlineValue && /^-(-|[a-z]$)/.test(value)))) {
    throw new EdgeLabelError(`${rawName} needs a value, as in ${rawName} ${wanted}`);
  }
}

/** Throws unless there are from 1 to `most` files, and standard input is read once at most. */
export function checkFiles(files: string[], most: number, others: (string | undefined)[] = []): void {
  if (files.length === 0) throw new EdgeLabelError('no input file; give its name, or - for standard input');
  if (files.length > most) {
    throw new EdgeLabelError(`${describe(files[most])} is one file too many; to name the output, use -o FILE`);
  }
  if (files.includes('')) fail('the name of a file', '', 'a path, or - for standard input');
  if ([...files, ...others].filter((file) => file === '-').length > 1) {
    throw new EdgeLabelError('standard input can be read only once; give the other input as a file');
  }
}
