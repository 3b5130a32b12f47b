// All the rules that are on look at a file together, so that each fix can hold the others that lie in its expression.
import type { TSESLint } from '@typescript-eslint/utils';
import ts from 'typescript';
import type { Analysis } from './analysis.js';
import { disabledByComment } from './fixes/disabled.js';
import { prefixFor } from './fixes/entries.js';
import type { Check, Finding, Rewrite } from './fixes/finding.js';
import { type Edit, type Import, importEdits } from './fixes/imports.js';
import { Names } from './fixes/names.js';
import { type Replacement, rewriter } from './fixes/rewriter.js';
import { bracketed } from './syntax/nodes.js';
import { settleVariables } from './types/declarations.js';

/** A rule that is on for a file. */
export interface Reviewer {
  readonly context: Readonly<TSESLint.RuleContext<string, []>>;
  readonly kinds: readonly ts.SyntaxKind[];
  readonly check: Check;
}

interface Remark extends Finding {
  readonly reviewer: Reviewer;
}

function remarksOn(file: ts.SourceFile, reviewers: readonly Reviewer[], analysis: Analysis): Remark[] {
  const remarks: Remark[] = [];
  const checks = new Map<ts.SyntaxKind, ((node: ts.Node) => void)[]>();
  for (const reviewer of reviewers) {
    const report = (finding: Finding): void => void remarks.push({ ...finding, reviewer });
    const run = (node: ts.Node): void => reviewer.check(node, analysis, report);
    for (const kind of reviewer.kinds) checks.set(kind, [...(checks.get(kind) ?? []), run]);
  }
  const visit = (node: ts.Node): void => {
    checks.get(node.kind)?.forEach((run) => run(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return remarks;
}

/** Returns the node's statement, and the nodes from there down to the node itself. */
function pathTo(node: ts.Node): ts.Node[] {
  const path = [node];
  for (let it = node; !ts.isStatement(it) && !ts.isClassElement(it) && it.parent; it = it.parent) path.push(it.parent);
  return path.reverse();
}

function byNode<Item extends { node: ts.Node }>(items: readonly Item[]): Map<ts.Node, Item[]> {
  const groups = new Map<ts.Node, Item[]>();
  for (const item of items) if (!groups.get(item.node)?.push(item)) groups.set(item.node, [item]);
  return groups;
}

/** Returns for each fix the outermost one of its rule that holds it. Only those are reported. */
function leadersOf(remarks: readonly Remark[]): Map<Remark, Remark> {
  const fixable = byNode(remarks.filter(({ fix }) => fix));
  const leaderOf = (remark: Remark): Remark | undefined =>
    pathTo(remark.node)
      .flatMap((node) => fixable.get(node) ?? [])
      .find(({ reviewer }) => reviewer === remark.reviewer);
  return new Map(remarks.map((remark) => [remark, (remark.fix && leaderOf(remark)) ?? remark]));
}

/** Runs the rules on a file, and reports what they find. */
export function review(file: ts.SourceFile, program: ts.Program, reviewers: readonly Reviewer[]): void {
  const analysis: Analysis = { checker: program.getTypeChecker(), answers: new Map(), untypedVariables: new Set() };
  settleVariables(file, analysis);
  const leaders = leadersOf(remarksOn(file, reviewers, analysis));
  if (leaders.size === 0) return;

  const { sourceCode } = reviewers[0].context;
  const isDisabled = disabledByComment(sourceCode);
  const reported = [...new Set(leaders.values())].sort((a, b) => a.node.pos - b.node.pos);
  const allowed = reported.filter((it) => it.fix && !isDisabled(it.reviewer.context.id, it.node.getStart()));
  const first = allowed.filter(({ comesFirst }) => comesFirst);
  const wanted = new Set(first.length > 0 ? first : allowed);
  const fixes = byNode(
    [...leaders].flatMap(([{ node, fix }, leader]) => (fix && wanted.has(leader) ? { ...fix, node } : [])),
  );
  const names = new Names(file, analysis);
  const rewrite = rewriter(fixes, names);
  const regionOf = (node: ts.Node): ts.Node => bracketed(pathTo(node).find((it) => fixes.has(it)) ?? node);
  const regions = new Set([...wanted].map(({ node }) => regionOf(node)));
  const replacements = new Map([...regions].map((region) => [region, rewrite(region)]));

  let prefix: string | undefined;
  const editsFor = ({ node, text }: Replacement, imports: readonly Import[]): Edit[] => [
    ...(imports.length > 0 ? importEdits(file, imports, () => (prefix ??= prefixFor(file, program))) : []),
    { range: [node.getStart(), node.end], text },
  ];
  // Fixes that add imports overlap, so ESLint takes only the one that ends first. It brings what the others need too.
  const importing = [...replacements.values()].filter(({ imports }) => imports.length > 0);
  importing.sort((a, b) => a.node.end - b.node.end);
  const fixFor = (replacement: Replacement): Edit[] =>
    editsFor(replacement, replacement === importing[0] ? importing.flatMap((it) => it.imports) : replacement.imports);
  const suggested = (node: ts.Node, suggestion: Rewrite): Edit[] => {
    const replacement = rewriter(new Map([[node, [suggestion]]]), names)(bracketed(node));
    return editsFor(replacement, replacement.imports);
  };

  for (const remark of reported) {
    const { reviewer, node, messageId, data, suggestions = [] } = remark;
    const replacement = wanted.has(remark) ? replacements.get(regionOf(node)) : undefined;
    reviewer.context.report({
      loc: { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) },
      messageId,
      data,
      fix: replacement && (() => fixFor(replacement)),
      suggest: suggestions.map((it) => ({ messageId: it.messageId, data: it.data, fix: () => suggested(node, it) })),
    });
  }
}
