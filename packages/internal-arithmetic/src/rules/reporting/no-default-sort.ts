import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import type { Writer } from '../../fixes/rewrite.js';
import { elementOf, primitiveName, typedElementOf } from '../../types/java-type.js';
import { numberClassOfType } from '../../types/number-objects.js';
import { BOX } from '../../types/primitives.js';
import { plainNumberOf } from '../../types/typing.js';
import { defineRule } from '../rule.js';

/** Every typed array sorts by value, also those that stand for no array of Java's. */
const TYPED_ARRAY_NAME = /\d+(Clamped)?Array$/;

/** The types whose `compare` takes any plain value. */
const WIDEST = { number: 'double', bigint: 'long' } as const;

export const noDefaultSort = defineRule({
  description: 'Disallow `sort()` without a comparator on numbers',
  messages: {
    asText: 'Java sorts numbers by value, and `{{name}}()` sorts them as text.',
    unsigned: 'Java sorts bytes as signed, and a Uint8Array sorts them as unsigned.',
    compare: 'Pass a comparator.',
  },
  suggests: true,
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, typing, report) {
    if (!ts.isCallExpression(node) || node.arguments.length > 0) return;
    const { name, origin, receiver } = calleeOf(node, typing);
    if (origin !== 'engine' || !receiver || (name !== 'sort' && name !== 'toSorted')) return;
    const { checker } = typing;
    const array = checker.getTypeAtLocation(receiver).getNonNullableType();
    const element = array.getNumberIndexType();
    const unsigned = typedElementOf(typing.typeOf(receiver))?.unsigned;
    if (!element || (!unsigned && TYPED_ARRAY_NAME.test(array.getSymbol()?.name ?? ''))) return;

    const plain = plainNumberOf(element, typing);
    const type = primitiveName(elementOf(typing.typeOf(receiver))) ?? (plain && WIDEST[plain]);
    const className = numberClassOfType(element, typing);
    if (!type && !className) return;
    const comparator = (writer: Writer): string => {
      if (unsigned) return `(a, b) => ${writer.imported('asByte')}(a) - ${writer.imported('asByte')}(b)`;
      return type ? writer.imported(`${BOX[type === 'char' ? 'int' : type]}.compare`) : '(a, b) => a.compareTo(b)';
    };
    const write = (writer: Writer): string => `${writer.inPlace(node).slice(0, -1)}${comparator(writer)})`;
    const suggestions = className === 'JavaNumber' ? [] : [{ messageId: 'compare' as const, write }];
    report({ node, messageId: unsigned ? 'unsigned' : 'asText', data: { name }, suggestions });
  },
});
