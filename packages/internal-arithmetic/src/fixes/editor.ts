// Turns the rewrites of nodes into edits of the file's text, with the imports that they need.
import ts from 'typescript';
import { bracketed, pathFromStatement } from '../syntax/nodes.js';
import type { Typing } from '../types/typing.js';
import { respelledCast } from './casts.js';
import { type Edit, insertion } from './edit.js';
import { prefixFor } from './imports/entries.js';
import { idleImports } from './imports/idle.js';
import { Names } from './imports/names.js';
import { importEdits } from './imports/statements.js';
import { type Fixes, type Replacement, rewriter } from './rewriter.js';
import type { Rewrite } from './rewrite.js';

function inOrder(edits: Edit[]): Edit[] {
  return edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

/** The edits for one file. */
export class Editor {
  private readonly names: Names;
  private prefix: string | undefined;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly program: ts.Program,
    private readonly typing: Typing,
  ) {
    this.names = new Names(file, typing);
  }

  /** Returns the edits for each of the nodes. They rewrite its whole expression, with all of `fixes` that lie in it. */
  editsForFixes(nodes: readonly ts.Node[], fixes: Fixes): Edit[][] {
    const startsRegion = (node: ts.Node): boolean => fixes.has(node) || !!respelledCast(node, this.typing);
    const regions = nodes.map((node) => bracketed(pathFromStatement(node).find(startsRegion) ?? node));
    const distinct = [...new Set(regions)].sort((a, b) => a.end - b.end);
    const replacements = distinct.map(rewriter(this.withRespelledCasts(fixes, distinct), this.names));
    const idle = idleImports(this.file, replacements);

    // Fixes that add imports overlap, so a pass takes only the one that ends first. It brings what the others need too.
    const importing = replacements.filter(({ imports }) => imports.length > 0);
    const editsByRegion = new Map<ts.Node, Edit[]>();
    for (const replacement of replacements) {
      const imports = replacement === importing[0] ? importing.flatMap((it) => it.imports) : replacement.imports;
      const ending = idle.filter(({ users }) => users.at(-1) === replacement.node);
      const dropped = ending.filter(({ users }) => users.length === 1).map(({ specifier }) => specifier);
      const edits = this.editsFor({ ...replacement, imports }, dropped);
      // Only the very last use may drop an import. It waits for a later pass by touching the end of the one before.
      const waits = ending.flatMap(({ users }) => users.slice(-2, -1)).map(({ end }) => insertion(end, ''));
      editsByRegion.set(replacement.node, inOrder([...edits, ...waits]));
    }
    return regions.map((region) => editsByRegion.get(region) ?? []);
  }

  /** Returns the edits for one rewrite, with no other in it. */
  editsForSuggestion(node: ts.Node, suggestion: Rewrite): Edit[] {
    const replacementOf = rewriter(new Map([[node, [suggestion]]]), this.names);
    return this.editsFor(replacementOf(bracketed(node)));
  }

  /** `asFloat(x)` is right, and has no report. But in an expression that is fixed anyway, it gets the fast spelling. */
  private withRespelledCasts(fixes: Fixes, regions: readonly ts.Node[]): Fixes {
    const all = new Map(fixes);
    const visit = (node: ts.Node): void => {
      const respelled = respelledCast(node, this.typing);
      if (respelled) all.set(node, [...(fixes.get(node) ?? []), respelled]);
      ts.forEachChild(node, visit);
    };
    regions.forEach(visit);
    return all;
  }

  private editsFor({ node, text, imports }: Replacement, dropped: readonly ts.ImportSpecifier[] = []): Edit[] {
    const replacing: Edit = { range: [node.getStart(), node.end], text };
    if (imports.length === 0 && dropped.length === 0) return [replacing];
    const prefix = (): string => (this.prefix ??= prefixFor(this.file, this.program));
    return inOrder([...importEdits(this.file, imports, dropped, prefix), replacing]);
  }
}
