import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

interface Directive {
  readonly type: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  readonly node: TSESTree.Comment;
  readonly value: string;
}

/**
 * Returns a test of whether a comment switches a rule off at an offset. ESLint drops such a report by itself, but one
 * fix holds others, and must not hold one that was refused.
 */
export function disabledByComment(sourceCode: TSESLint.SourceCode): (ruleId: string, offset: number) => boolean {
  const source = sourceCode as { getDisableDirectives?(): { directives: Directive[] } };
  const directives = source.getDisableDirectives?.().directives ?? [];
  return (ruleId, offset) => {
    let isOff = false;
    for (const { type, node, value } of directives) {
      const rules = value.split(/[\s,'"]+/).filter(Boolean);
      if (rules.length > 0 && !rules.includes(ruleId)) continue;
      if (type === 'disable' || type === 'enable') {
        if (node.range[0] <= offset) isOff = type === 'disable';
        continue;
      }
      const line = type === 'disable-line' ? node.loc.start.line : node.loc.end.line + 1;
      if (line === sourceCode.getLocFromIndex(offset).line) return true;
    }
    return isOff;
  };
}
