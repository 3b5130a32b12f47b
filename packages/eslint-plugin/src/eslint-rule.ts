// ESLint runs each rule by itself, but one fix may hold those of several. So the rules that are on share one review.
import { type Finding, type NamedRule, review, type RuleName } from '@java-numerics/internal-arithmetic';
import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { disabledByComment } from './disabled.js';

type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** A rule that is on for a file. */
interface ActiveRule {
  readonly name: RuleName;
  readonly context: Context;
}

const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;

/** ESLint creates every rule before it walks a file, so the first to see the file's end knows all that are on. */
const waiting = new WeakMap<TSESLint.SourceCode, ActiveRule[]>();

function report(context: Context, { range: [start, end], messageId, data, edits, suggestions }: Finding): void {
  const { sourceCode } = context;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId,
    data,
    fix: edits.length > 0 ? () => edits : undefined,
    suggest: suggestions.map((it) => ({ messageId: it.messageId, data: it.data, fix: () => it.edits })),
  });
}

function reviewAndReport(program: ts.Program, file: ts.SourceFile, active: readonly ActiveRule[]): void {
  // A configuration may have the plugin under more than one name.
  const contextsOf = (rule: RuleName): Context[] => active.filter((it) => it.name === rule).map((it) => it.context);
  const isDisabled = disabledByComment(active[0].context.sourceCode);
  const findings = review(program, file, {
    rules: active.map(({ name }) => name),
    isRefused: (rule, offset) => contextsOf(rule).every(({ id }) => isDisabled(id, offset)),
  });
  for (const finding of findings) {
    for (const context of contextsOf(finding.rule)) report(context, finding);
  }
}

/** Returns an ESLint rule. It passes over JavaScript files, and throws for a TypeScript file without type information. */
export function eslintRule({ name, description, messages, fixes, suggests }: NamedRule): TSESLint.RuleModule<string> {
  return ESLintUtils.RuleCreator.withoutDocs<[], string>({
    meta: {
      type: 'problem',
      docs: { description },
      messages,
      schema: [],
      fixable: fixes ? 'code' : undefined,
      hasSuggestions: suggests,
    },
    create(context) {
      if (JAVASCRIPT_FILE.test(context.filename)) return {};
      const { program, esTreeNodeToTSNodeMap } = ESLintUtils.getParserServices(context);
      const { sourceCode } = context;
      const others = waiting.get(sourceCode)?.filter((it) => it.context.id !== context.id) ?? [];
      waiting.set(sourceCode, [...others, { name, context }]);
      return {
        'Program:exit'(node) {
          const active = waiting.get(sourceCode);
          waiting.delete(sourceCode);
          if (active) reviewAndReport(program, esTreeNodeToTSNodeMap.get(node), active);
        },
      };
    },
  });
}
