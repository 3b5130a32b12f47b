import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { bare } from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { declarationOf } from '../syntax/symbols.js';
import { finalValueOf } from '../syntax/writes.js';

/** Returns the text of a string that is made of literals and constants alone. */
export function constantText(node: ts.Expression, analysis: Analysis, seen: ts.Node[] = []): string | undefined {
  const inner = bare(node);
  if (ts.isStringLiteralLike(inner)) return inner.text;
  if (ts.isBinaryExpression(inner) && operatorOf(inner) === '+') {
    const parts = [inner.left, inner.right].map((part) => constantText(part, analysis, seen));
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  const value = finalValueOf(declarationOf(inner, analysis), analysis);
  return value && !seen.includes(value) ? constantText(value, analysis, [...seen, value]) : undefined;
}

/** Returns for each argument's position the conversions, in lower case, that a `format` pattern applies to it. */
export function conversionsByArgument(pattern: string): Map<number, string> {
  const conversions = new Map<number, string>();
  let [next, last] = [0, -1];
  for (const [, position, flags, letter] of pattern.matchAll(
    /%(?:(\d+)\$)?([-#+ 0,(<]*)(?:[1-9]\d*)?(?:\.\d+)?([^])/g,
  )) {
    if (letter === '%' || letter === 'n') continue;
    if (!flags.includes('<')) last = position ? Number(position) - 1 : next++;
    conversions.set(last, (conversions.get(last) ?? '') + letter.toLowerCase());
  }
  return conversions;
}
