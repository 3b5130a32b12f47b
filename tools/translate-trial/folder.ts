import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../workspace.js';

/** What `tsc --init` writes, and erasable syntax only. */
export const COMPILER_OPTIONS = {
  module: 'nodenext',
  target: 'esnext',
  types: [],
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  strict: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  noUncheckedSideEffectImports: true,
  moduleDetection: 'force',
  skipLibCheck: true,
  erasableSyntaxOnly: true,
};

/** A user's project with the built packages installed. It holds one batch, in `java`, `port` and `built`. */
export class Folder {
  constructor(readonly root: string) {
    const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, declaration: false, noEmit: true }, include: ['port'] };
    this.write('package.json', JSON.stringify({ type: 'module' }));
    this.write('tsconfig.json', JSON.stringify(tsconfig, null, 2));
    symlinkSync(join(ROOT, 'tools', 'node_modules'), this.path('node_modules'), 'junction');
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** Returns the path of the file. */
  write(name: string, text: string): string {
    const path = this.path(name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }

  remove(): void {
    rmSync(this.root, { recursive: true });
  }
}
