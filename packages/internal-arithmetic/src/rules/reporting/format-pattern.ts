import { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import { format, IllegalFormatException } from '@java-numerics/java-text';
import ts from 'typescript';
import { constantText, conversionsByArgument } from '../../calls/format-specifiers.js';
import { formatPatternIndex } from '../../calls/object-arguments.js';
import { numberClassOf } from '../../types/number-objects.js';
import { BOX } from '../../types/primitives.js';
import { isString, primitiveOf, type Typing } from '../../types/typing.js';
import { defineRule } from '../rule.js';

const SAMPLES: Record<string, () => unknown> = {
  Byte: () => Byte.valueOf(1),
  Short: () => Short.valueOf(1),
  Integer: () => Integer.valueOf(1),
  Long: () => Long.valueOf(1n),
  Float: () => Float.valueOf(1),
  Double: () => Double.valueOf(1),
  BigInteger: () => BigInteger.ONE,
  BigDecimal: () => BigDecimal.ONE,
};

/** Returns a value of the argument's Java type, or `null`, which fits every conversion. */
function sampleOf(argument: ts.Expression, conversions: string, typing: Typing): unknown {
  const type = primitiveOf(argument, typing);
  if (type === 'char') return 'c';
  // A string may be a char.
  if (isString(argument, typing)) return constantText(argument, typing) ?? (conversions.includes('c') ? 'c' : 'text');
  if (typing.typeOf(argument)?.kind === 'boolean') return true;
  return SAMPLES[(type ? BOX[type] : numberClassOf(argument, typing)) ?? '']?.() ?? null;
}

/** How many arguments an array is taken to hold. */
const MOST_ARGUMENTS = 1000;

/** Returns whether the arguments are in an array or a spread, so that their number is not known. */
function areHidden(args: ts.Expression[], { checker }: Typing): boolean {
  return (
    args.some(ts.isSpreadElement) || (args.length === 1 && checker.isArrayLikeType(checker.getTypeAtLocation(args[0])))
  );
}

export const formatPattern = defineRule({
  description: 'Disallow a `format` pattern that does not fit its arguments',
  messages: {
    throws: 'Java throws {{error}}.',
    refused: "This part of Java's `format` is not ported: {{error}}.",
    unused: 'Java ignores this argument, since the pattern does not use it.',
  },
  kinds: [ts.SyntaxKind.CallExpression],
  check(call, typing, report) {
    if (!ts.isCallExpression(call)) return;
    const index = formatPatternIndex(call, typing);
    const [node, ...args] = index === undefined ? [] : call.arguments.slice(index);
    const pattern = node && constantText(node, typing);
    if (pattern === undefined) return;
    const conversions = conversionsByArgument(pattern);
    const written = areHidden(args, typing) ? undefined : args;
    const samples =
      written?.map((argument, position) => sampleOf(argument, conversions.get(position) ?? '', typing)) ??
      Array<null>(MOST_ARGUMENTS).fill(null);
    try {
      format(pattern, ...samples);
    } catch (thrown) {
      const messageId = thrown instanceof IllegalFormatException ? 'throws' : 'refused';
      return report({ node, messageId, data: { error: String(thrown).replace(/\s/g, ' ') } });
    }
    const unused = written?.find((_, position) => !conversions.has(position));
    if (unused) report({ node: unused, messageId: 'unused' });
  },
});
