// All the rules that are on look at a file together, so that each fix can hold the others that lie in its expression.
import ts from 'typescript';
import type { Edit } from './fixes/edit.js';
import { Editor } from './fixes/editor.js';
import type { Rewrite } from './fixes/rewrite.js';
import { type RuleName, RULES, RULES_BY_NAME } from './rules/rules.js';
import type { Remark, SuggestedRewrite } from './rules/rule.js';
import { pathFromStatement } from './syntax/nodes.js';
import type { Typing } from './types/typing.js';
import { typingFor } from './typing/recursion.js';

interface ReviewOptions {
  /** The rules to run, which by default are the recommended ones. */
  readonly rules?: readonly RuleName[];
  /** Says whether the owner has refused a rule's fix at an offset. It is still found, but no edit holds it. */
  readonly isRefused?: (rule: RuleName, offset: number) => boolean;
}

/** A message, and the edits that act on it. */
interface Advice {
  readonly messageId: string;
  readonly data?: Record<string, string>;
  /** The rule's text for `messageId`, filled in from `data`. */
  readonly message: string;
  /** They are in order, and apply together. Those of another finding may overlap them, or be the same. */
  readonly edits: readonly Edit[];
}

/** A place where the code differs from Java's. It has no edits if there is no safe fix, or none in this pass. */
export interface Finding extends Advice {
  readonly rule: RuleName;
  readonly range: readonly [start: number, end: number];
  /** Mends that a person must choose from. */
  readonly suggestions: readonly Advice[];
}

interface RuleRemark extends Remark {
  readonly rule: RuleName;
}

const RECOMMENDED = RULES.filter(({ isOptIn }) => !isOptIn).map(({ name }) => name);

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

function remarksOn(file: ts.SourceFile, rules: readonly RuleName[], typing: Typing): RuleRemark[] {
  const remarks: RuleRemark[] = [];
  const checksByKind = new Map<ts.SyntaxKind, ((node: ts.Node) => void)[]>();
  // The order of the table decides which of two fixes for one node goes around the other.
  for (const { name: rule } of RULES.filter(({ name }) => rules.includes(name))) {
    const { kinds, check } = RULES_BY_NAME[rule];
    const report = (remark: Remark): void => void remarks.push({ ...remark, rule });
    for (const kind of kinds) addTo(checksByKind, kind, (node) => check(node, typing, report));
  }
  const visit = (node: ts.Node): void => {
    checksByKind.get(node.kind)?.forEach((check) => check(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return remarks;
}

/** Returns for each fix the outermost one of its rule that holds it, and for any other remark, itself. */
function leadersOf(remarks: readonly RuleRemark[]): Map<RuleRemark, RuleRemark> {
  const fixableByNode = new Map<ts.Node, RuleRemark[]>();
  for (const remark of remarks) if (remark.fix) addTo(fixableByNode, remark.node, remark);
  const leaderOf = (remark: RuleRemark): RuleRemark => {
    if (!remark.fix) return remark;
    const around = pathFromStatement(remark.node).flatMap((node) => fixableByNode.get(node) ?? []);
    return around.find(({ rule }) => rule === remark.rule) ?? remark;
  };
  return new Map(remarks.map((remark) => [remark, leaderOf(remark)]));
}

/** Returns the leaders whose fixes are written in this pass. */
function dueForFixing(leaders: readonly RuleRemark[], { isRefused }: ReviewOptions): RuleRemark[] {
  const allowed = leaders.filter(({ rule, node, at = node, fix }) => fix && !isRefused?.(rule, at.getStart()));
  const urgent = allowed.filter(({ comesFirst }) => comesFirst);
  return urgent.length > 0 ? urgent : allowed;
}

/** Returns the edits of each leader that is due, which hold the fixes of all that it leads. */
function editsOfLeaders(
  due: readonly RuleRemark[],
  leaders: ReadonlyMap<RuleRemark, RuleRemark>,
  editor: Editor,
): Map<RuleRemark, Edit[]> {
  const dueLeaders = new Set(due);
  const fixes = new Map<ts.Node, Rewrite[]>();
  for (const [{ node, fix }, leader] of leaders) if (fix && dueLeaders.has(leader)) addTo(fixes, node, fix);
  const nodes = due.map(({ node }) => node);
  const edits = editor.editsForFixes(nodes, fixes);
  return new Map(due.map((leader, index) => [leader, edits[index]]));
}

function adviceOf(rule: RuleName, { messageId, data }: Remark | SuggestedRewrite, edits: readonly Edit[]): Advice {
  const template = RULES_BY_NAME[rule].messages[messageId];
  const message = template.replace(/\{\{(\w+)\}\}/g, (placeholder, name: string) => data?.[name] ?? placeholder);
  return { messageId, data, message, edits };
}

/**
 * Returns the places where a file of the program computes otherwise than Java would, in order. To fix the file, apply
 * the edits of findings that do not overlap, and review the new text until no finding has any.
 */
export function review(program: ts.Program, file: ts.SourceFile, options: ReviewOptions = {}): Finding[] {
  const typing = typingFor(file, program.getTypeChecker());
  const leaders = leadersOf(remarksOn(file, options.rules ?? RECOMMENDED, typing));
  const reported = [...new Set(leaders.values())].sort((a, b) => a.node.pos - b.node.pos);
  const editor = new Editor(file, program, typing);
  const edits = editsOfLeaders(dueForFixing(reported, options), leaders, editor);

  return reported.map((remark) => {
    const { rule, node, at = node, suggestions = [] } = remark;
    return {
      rule,
      range: [at.getStart(), at.end],
      ...adviceOf(rule, remark, edits.get(remark) ?? []),
      suggestions: suggestions.map((it) => adviceOf(rule, it, editor.editsForSuggestion(node, it))),
    };
  });
}
