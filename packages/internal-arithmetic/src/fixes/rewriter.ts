// Writes an expression with all the fixes in it at once, so that its depth costs no further pass.
import ts from 'typescript';
import type { Import } from './imports/lists.js';
import type { Names } from './imports/names.js';
import { bracketsHoldComments, isOperand, joined, precedenceOf } from './layout.js';
import { PRECEDENCE, type Rewrite, type Writer } from './rewrite.js';

/** The text for a node, and what the file must import for it. */
export interface Replacement {
  readonly node: ts.Node;
  readonly text: string;
  readonly imports: readonly Import[];
}

/** The fixes for each node, the outermost first. */
export type Fixes = ReadonlyMap<ts.Node, readonly Rewrite[]>;

class Composition implements Writer {
  readonly imports: Import[] = [];
  /** How many of a node's fixes are being written, as each may ask for the node's text again. */
  private readonly depth = new Map<ts.Node, number>();
  private site: ts.Node;

  constructor(
    root: ts.Node,
    private readonly fixes: Fixes,
    private readonly changed: ReadonlySet<ts.Node>,
    private readonly names: Names,
  ) {
    this.site = root;
  }

  argument(node: ts.Expression): string {
    return this.operand(node, PRECEDENCE.comma);
  }

  operand(node: ts.Expression, precedence: number): string {
    if (ts.isParenthesizedExpression(node)) {
      return bracketsHoldComments(node) ? this.spliced(node) : this.operand(node.expression, precedence);
    }
    return this.precedence(node) > precedence ? this.written(node) : `(${this.written(node)})`;
  }

  inPlace(node: ts.Node): string {
    if (ts.isParenthesizedExpression(node)) return this.areNeedless(node) ? this.argument(node) : this.spliced(node);
    const { precedence = PRECEDENCE.call } = this.nextFix(node) ?? {};
    const text = this.written(node);
    if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node && text !== node.getText()) {
      return `${node.getText()}: ${text}`;
    }
    return precedence < PRECEDENCE.call && isOperand(node) ? `(${text})` : text;
  }

  imported(name: string, entry?: string): string {
    const { text, needs } = this.names.spell(name, entry, this.site);
    if (needs) this.imports.push(needs);
    return text;
  }

  unusedName(stem: string, site = this.site): string {
    return this.names.unused(stem, site);
  }

  private nextFix(node: ts.Node): Rewrite | undefined {
    return this.fixes.get(node)?.[this.depth.get(node) ?? 0];
  }

  private precedence(node: ts.Node): number {
    return this.nextFix(node)?.precedence ?? precedenceOf(node);
  }

  /** Returns whether a fix makes a pair of brackets needless: by a call in them, or by brackets of its own. */
  private areNeedless(brackets: ts.ParenthesizedExpression): boolean {
    let inner: ts.Expression = brackets;
    for (; ts.isParenthesizedExpression(inner); inner = inner.expression) if (bracketsHoldComments(inner)) return false;
    const precedence = this.nextFix(inner)?.precedence;
    return precedence === PRECEDENCE.call || (precedence === PRECEDENCE['|'] && !isOperand(brackets));
  }

  private written(node: ts.Node): string {
    const fix = this.nextFix(node);
    if (!fix) return this.spliced(node);
    const [depth, site] = [this.depth.get(node) ?? 0, this.site];
    this.depth.set(node, depth + 1);
    this.site = node;
    const text = fix.write(this);
    this.depth.set(node, depth);
    this.site = site;
    return text;
  }

  private spliced(node: ts.Node): string {
    const { text } = node.getSourceFile();
    let [result, position] = ['', node.getStart()];
    ts.forEachChild(node, (child) => {
      if (!this.changed.has(child)) return;
      result = joined(joined(result, text.slice(position, child.getStart())), this.inPlace(child));
      position = child.end;
    });
    return joined(result, text.slice(position, node.end));
  }
}

/** Returns a function that gives the replacement for a node, with all of `fixes` that lie in it. */
export function rewriter(fixes: Fixes, names: Names): (node: ts.Node) => Replacement {
  const changed = new Set<ts.Node>();
  for (const fixed of fixes.keys()) {
    for (let node: ts.Node | undefined = fixed; node && !changed.has(node); node = node.parent) changed.add(node);
  }
  return (node) => {
    const composition = new Composition(node, fixes, changed, names);
    const source = node.getSourceFile().text;
    const [before, after] = [source.charAt(node.getStart() - 1), source.charAt(node.end)];
    const padded = joined(joined(before, composition.inPlace(node)), after);
    return { node, text: padded.slice(before.length, padded.length - after.length), imports: composition.imports };
  };
}
