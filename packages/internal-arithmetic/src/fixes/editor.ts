// Turns the rewrites of nodes into edits of the file's text, with the imports that they need.
import type ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { bracketed, pathFromStatement } from '../syntax/nodes.js';
import { prefixFor } from './entries.js';
import { type Edit, importEdits } from './imports.js';
import { Names } from './names.js';
import { type Fixes, type Replacement, rewriter } from './rewriter.js';
import type { Rewrite } from './rewrite.js';

/** The edits for one file. */
export class Editor {
  private readonly names: Names;
  private prefix: string | undefined;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly program: ts.Program,
    analysis: Analysis,
  ) {
    this.names = new Names(file, analysis);
  }

  /** Returns the edits for each of the nodes. They rewrite its whole expression, with all of `fixes` that lie in it. */
  editsForFixes(nodes: readonly ts.Node[], fixes: Fixes): Edit[][] {
    const regions = nodes.map((node) => bracketed(pathFromStatement(node).find((it) => fixes.has(it)) ?? node));
    const replacements = [...new Set(regions)].map(rewriter(fixes, this.names));

    // Fixes that add imports overlap, so a pass takes only the one that ends first. It brings what the others need too.
    const importing = replacements.filter(({ imports }) => imports.length > 0).sort((a, b) => a.node.end - b.node.end);
    const editsByRegion = new Map<ts.Node, Edit[]>();
    for (const replacement of replacements) {
      const imports = replacement === importing[0] ? importing.flatMap((it) => it.imports) : replacement.imports;
      editsByRegion.set(replacement.node, this.editsFor({ ...replacement, imports }));
    }
    return regions.map((region) => editsByRegion.get(region) ?? []);
  }

  /** Returns the edits for one rewrite, with no other in it. */
  editsForSuggestion(node: ts.Node, suggestion: Rewrite): Edit[] {
    const replacementOf = rewriter(new Map([[node, [suggestion]]]), this.names);
    return this.editsFor(replacementOf(bracketed(node)));
  }

  private editsFor({ node, text, imports }: Replacement): Edit[] {
    const replacing: Edit = { range: [node.getStart(), node.end], text };
    if (imports.length === 0) return [replacing];
    const prefix = (): string => (this.prefix ??= prefixFor(this.file, this.program));
    const edits = [...importEdits(this.file, imports, prefix), replacing];
    return edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  }
}
