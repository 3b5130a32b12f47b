import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Check } from '../fixes/finding.js';
import { review, type Reviewer } from '../review.js';

interface Definition<Message extends string> {
  readonly description: string;
  readonly messages: Record<Message, string>;
  readonly fixes?: boolean;
  readonly suggests?: boolean;
  /** The kinds of node that `check` is given. */
  readonly kinds: readonly ts.SyntaxKind[];
  readonly check: Check<Message>;
}

/** ESLint creates every rule before it walks a file, so the first to see the file's end knows all that are on. */
const waiting = new WeakMap<object, Reviewer[]>();

/** Returns an ESLint rule. It passes over JavaScript files, and throws for a TypeScript file without type information. */
export function defineRule<Message extends string>(definition: Definition<Message>): TSESLint.RuleModule<Message> {
  const { description, messages, fixes, suggests, kinds, check } = definition;
  return ESLintUtils.RuleCreator.withoutDocs<[], Message>({
    meta: {
      type: 'problem',
      docs: { description },
      messages,
      schema: [],
      fixable: fixes ? 'code' : undefined,
      hasSuggestions: suggests,
    },
    create(context) {
      if (/\.[cm]?jsx?$/.test(context.filename)) return {};
      const { program, esTreeNodeToTSNodeMap } = ESLintUtils.getParserServices(context);
      const { sourceCode } = context;
      const others = waiting.get(sourceCode)?.filter((it) => it.context.id !== context.id) ?? [];
      waiting.set(sourceCode, [...others, { context, kinds, check }]);
      return {
        'Program:exit'(node) {
          const reviewers = waiting.get(sourceCode);
          waiting.delete(sourceCode);
          if (reviewers) review(esTreeNodeToTSNodeMap.get(node), program, reviewers);
        },
      };
    },
  });
}
