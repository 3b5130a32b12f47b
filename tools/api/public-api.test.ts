import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PUBLIC_ENTRIES, ROOT } from '../workspace.js';

const declarationsOf = ({ folder, module }) => join(ROOT, 'packages', folder, 'dist', `${module}.d.ts`);
const program = ts.createProgram(PUBLIC_ENTRIES.map(declarationsOf), {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();
const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const byName = (symbols) => [...symbols].sort((a, b) => (a.name < b.name ? -1 : 1));
const isOurs = (declaration) => !program.isSourceFileDefaultLibrary(declaration.getSourceFile());
const isPublic = ({ declarations = [] }) =>
  declarations.some((it) => isOurs(it) && !(ts.getCombinedModifierFlags(it) & HIDDEN));

function valueLines(name, type) {
  const calls = type
    .getCallSignatures()
    .map((signature) => name + checker.signatureToString(signature, undefined, FLAGS));
  return calls.length > 0 ? calls : [`${name}: ${checker.typeToString(type, undefined, FLAGS)}`];
}

function memberLines(prefix, type) {
  return byName(type.getProperties().filter(isPublic)).flatMap((member) =>
    valueLines(prefix + checker.symbolToString(member), checker.getTypeOfSymbol(member)),
  );
}

function exportLines(name, symbol) {
  const lines = [];
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.TypeAlias)
    lines.push(`type ${name} = ${checker.typeToString(declared, undefined, FLAGS)}`);
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
    lines.push([name, ...declared.getBaseTypes().map((base) => checker.typeToString(base))].join(' extends '));
    lines.push(...memberLines(`${name}#`, declared));
  }
  if (symbol.flags & ts.SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol);
    const isHolder = !type.isClass() && type.getCallSignatures().length === 0 && type.getProperties().some(isPublic);
    lines.push(
      ...type.getConstructSignatures().map((it) => `new ${name}${checker.signatureToString(it, undefined, FLAGS)}`),
    );
    if (isHolder || symbol.flags & ts.SymbolFlags.Class) lines.push(...memberLines(`${name}.`, type));
    else lines.push(...valueLines(name, type));
  }
  return lines;
}

test('the public API is as in its snapshot, which `pnpm run snapshots` rewrites', async () => {
  const seen = new Set();
  const sections = PUBLIC_ENTRIES.map((entry) => {
    const exports = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(entry))),
    );
    const lines = byName(exports).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const own = exportLines(exported.name, symbol);
      if (own.length > 5 && seen.has(symbol)) return [`${exported.name}, as above`];
      seen.add(symbol);
      return own;
    });
    return [`# ${entry.specifier}`, ...lines, ''].join('\n');
  });
  // A module's type is printed with its place on this machine.
  const text = sections.join('\n').replace(/import\("[^"]*\/dist\/([^"]*)"[^)]*\)/g, 'import($1)');
  await expect(text).toMatchFileSnapshot('public-api.txt');
});
