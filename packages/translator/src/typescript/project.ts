// The translated modules as a TypeScript program in memory, with the settings that `tsc --init` writes.
import ts from 'typescript';
import { ENTRIES } from '../jdk/entries.js';
import { declarationsOf } from '../libraries.js';
import { entryOf, present } from '../lookup.js';

export interface Edit {
  readonly range: readonly [start: number, end: number];
  readonly text: string;
}

/** No file is read or written there. */
const FOLDER = '/java-translate/';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  types: [],
};

/** Every engine has a console, but the language's own declarations do not. */
const CONSOLE = {
  name: 'console.d.ts',
  text: "declare const console: Record<'log' | 'error', (line?: string) => void>;",
};

/** The declarations of TypeScript and of our packages, which are parsed once. */
const diskFiles = new Map<string, ts.SourceFile | undefined>();

/** Applies edits that do not overlap. Those that start at one place keep their order. */
function withEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let from = 0;
  for (const { range, text: replacement } of [...edits].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    result += text.slice(from, range[0]) + replacement;
    from = range[1];
  }
  return result + text.slice(from);
}

export class Project {
  private readonly options: ts.CompilerOptions;
  private readonly host: ts.CompilerHost;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private latest?: ts.Program;
  private isStale = true;

  /** `texts` holds the modules by their file names. */
  constructor(
    readonly texts: Map<string, string>,
    prefix: string,
  ) {
    const paths = Object.fromEntries(Object.values(ENTRIES).map((entry) => [prefix + entry, [declarationsOf(entry)]]));
    this.options = { ...OPTIONS, paths };
    const disk = ts.createCompilerHost(this.options, true);
    disk.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
    const ownName = (path: string): string | undefined =>
      path.startsWith(FOLDER) ? path.slice(FOLDER.length) : undefined;
    this.host = {
      ...disk,
      fileExists: (path) => (ownName(path) === undefined ? disk.fileExists(path) : texts.has(present(ownName(path)))),
      directoryExists: (path) => `${path}/`.startsWith(FOLDER) || ts.sys.directoryExists(path),
      getSourceFile: (path, language) => {
        const name = ownName(path);
        if (name === undefined) return entryOf(diskFiles, path, () => disk.getSourceFile(path, language));
        return entryOf(this.parsed, name, () =>
          ts.createSourceFile(path, texts.get(name) ?? CONSOLE.text, language, true),
        );
      },
    };
  }

  program(): ts.Program {
    if (this.isStale) {
      const roots = [...this.texts.keys(), CONSOLE.name].map((name) => FOLDER + name);
      this.latest = ts.createProgram(roots, this.options, this.host, this.latest);
    }
    this.isStale = false;
    return present(this.latest);
  }

  /** Applies the edits that `editsFor` gives for each of these modules, and returns those that have changed. */
  edit(
    editsFor: (file: ts.SourceFile, program: ts.Program) => readonly Edit[],
    names = [...this.texts.keys()],
  ): string[] {
    const program = this.program();
    const changes = names.map((name) => ({
      name,
      edits: editsFor(present(program.getSourceFile(FOLDER + name)), program),
    }));
    const changed = changes.filter(({ edits }) => edits.length > 0);
    for (const { name, edits } of changed) {
      this.texts.set(name, withEdits(present(this.texts.get(name)), edits));
      this.parsed.delete(name);
      this.isStale = true;
    }
    return changed.map(({ name }) => name);
  }

  /** Edits each module again and again, until it has no more edits or `rounds` are over. */
  settle(editsFor: (file: ts.SourceFile, program: ts.Program) => readonly Edit[], rounds: number): void {
    let unsettled = [...this.texts.keys()];
    for (let round = 0; round < rounds && unsettled.length > 0; round++) unsettled = this.edit(editsFor, unsettled);
  }
}

export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  visit(root);
  ts.forEachChild(root, (child) => forEachNode(child, visit));
}

export function withoutBrackets(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? withoutBrackets(node.expression) : node;
}
