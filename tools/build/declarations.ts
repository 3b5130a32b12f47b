// Writes a declaration file for each module, in both module systems. Bundling them would take most of the build's time.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { type Entry, ENTRIES, LIBRARIES, type Module, modulesOf, ROOT, sourceOf } from '../workspace.js';

/**
 * Declares the modules that `entries` reach in their own packages. `pathOf` gives a module's place without an extension,
 * and `rewrite` may change the text that goes there.
 */
export function writeDeclarations(
  entries: Entry[],
  pathOf: (module: Module) => string,
  rewrite: (text: string, path: string) => string = (text) => text,
): void {
  const config = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')) as object;
  const program = ts.createProgram(entries.map(sourceOf), {
    ...ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, ROOT).options,
    paths: Object.fromEntries(ENTRIES.map((entry) => [entry.specifier, [sourceOf(entry)]])),
    typeRoots: [join(ROOT, 'node_modules', '@types')],
    types: entries.every(({ folder }) => LIBRARIES.includes(folder)) ? [] : ['node'],
    noEmit: false,
    // `pnpm run typecheck` does the checking.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  for (const module of [...new Set(entries.map(({ folder }) => folder))].flatMap(modulesOf)) {
    const source = program.getSourceFile(sourceOf(module));
    if (!source) continue; // only the command uses it
    const path = pathOf(module);
    const { emitSkipped } = program.emit(source, (_, text) => {
      const declarations = rewrite(text, path);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.d.ts`, declarations);
      writeFileSync(`${path}.d.cts`, declarations.replace(/(['"]\.[^'"]*)\.js(?=['"])/g, '$1.cjs'));
    });
    if (emitSkipped) throw new Error(`TypeScript cannot write the declarations of ${source.fileName}`);
  }
}
