// A user's project in a temporary folder, with the built packages installed.
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import plugin from '@java-numerics/eslint-plugin';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { ROOT } from '../workspace.js';

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'node16',
  types: [],
  skipLibCheck: true,
};

/** Says by its name, such as `operators`, whether a rule is on. */
export type RuleFilter = (rule: string) => boolean;

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'java-numerics-lint-')));

  constructor() {
    symlinkSync(join(ROOT, 'tools', 'node_modules'), this.path('node_modules'), 'junction');
    this.write('package.json', JSON.stringify({ type: 'module' }));
    this.write('tsconfig.json', JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, text: string): void {
    writeFileSync(this.path(name), text);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /**
   * Runs `eslint --fix` on a file, with the recommended rules or some of them. Returns what is still reported, and
   * none means that a second run changes nothing.
   */
  async fix(name: string, isOn: RuleFilter = () => true): Promise<string[]> {
    // Without the last option, the parser takes CI=true to mean that no file is linted twice.
    const parserOptions = { project: true, tsconfigRootDir: this.folder, disallowAutomaticSingleRunInference: true };
    const typed = { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions } };
    const eslint = new ESLint({
      cwd: this.folder,
      overrideConfigFile: true,
      overrideConfig: [typed, plugin.configs.recommended],
      fix: true,
      ruleFilter: ({ ruleId }) => isOn(ruleId.replace('java-numerics/', '')),
    });
    const results = await eslint.lintFiles([name]);
    await ESLint.outputFixes(results);
    return results[0].messages.map(({ line, message }) => `${name}:${line}: ${message}`);
  }

  /** Returns what `tsc --strict` says about the files. */
  typeErrors(names: string[]): string[] {
    const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, this.folder);
    const program = ts.createProgram(
      names.map((name) => this.path(name)),
      options,
    );
    const host = {
      getCanonicalFileName: (name: string) => name,
      getCurrentDirectory: () => this.folder,
      getNewLine: () => '',
    };
    return ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
