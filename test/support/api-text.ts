import { join } from 'node:path';
import ts from 'typescript';
import tsconfig from '../../tsconfig.json';
import { ROOT } from './doc-examples';

const ENTRIES = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => [name, join(ROOT, file)]);
const declarationOf = (file) => file.replace(/\.ts$/, '.d.ts');

/** A program of the entries' declaration files, which exist in memory only. */
function declarationProgram() {
  const settings = { ...tsconfig.compilerOptions, types: [], noEmit: false, declaration: true, removeComments: true };
  const { options } = ts.convertCompilerOptionsFromJson(settings, ROOT);
  const roots = ENTRIES.map(([, file]) => file);
  const emitted = new Map();
  ts.createProgram(roots, options).emit(undefined, (file, text) => emitted.set(file, text), undefined, true);
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (file) => emitted.has(file) || (!emitted.has(declarationOf(file)) && ts.sys.fileExists(file));
  host.readFile = (file) => emitted.get(file) ?? ts.sys.readFile(file);
  return { program: ts.createProgram(roots.map(declarationOf), options, host), isOurs: (file) => emitted.has(file) };
}

/** The names that each entry exports, then the declaration of each, and of every type that those refer to. */
export function apiText() {
  const { program, isOurs } = declarationProgram();
  const checker = program.getTypeChecker();
  const declarations = new Set();

  function include(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      if (!statement.parent || !ts.isSourceFile(statement.parent) || !isOurs(statement.parent.fileName)) continue;
      if (declarations.has(statement)) continue;
      declarations.add(statement);
      includeMentioned(statement);
    }
    return target;
  }

  function includeMentioned(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) include(symbol);
    ts.forEachChild(node, includeMentioned);
  }

  const lists = ENTRIES.map(([name, file]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(declarationOf(file))),
    );
    const names = exported.map((symbol) => (include(symbol).flags & ts.SymbolFlags.Value ? '' : 'type ') + symbol.name);
    return `# ${name}\n\n${names.sort().join('\n')}`;
  });
  const texts = [...declarations].map((node) =>
    node
      .getText()
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ +(#private|private (?!constructor)).*\n/gm, '')
      .replace(/import\(".*?"\)\./g, ''),
  );
  return `${[...lists, '# Declarations', ...texts.sort()].join('\n\n')}\n`;
}
