import ts from 'typescript';
import { globalMethod } from '../../calls/callees.js';
import { asText } from '../../fixes/casts.js';
import { boxerOf, wrappedUnlessNull } from '../../fixes/conversions.js';
import { strayComments } from '../../fixes/layout.js';
import type { Writer } from '../../fixes/rewrite.js';
import { bare, unbracketed } from '../../syntax/nodes.js';
import { binaryOperatorOf, operatorOf } from '../../syntax/operators.js';
import { isGlobal } from '../../syntax/symbols.js';
import { isTextChar } from '../../types/java-type.js';
import { signedLiteral } from '../../types/literals.js';
import { BOX, isFloating } from '../../types/primitives.js';
import { isString, mayBeNull, primitiveOf, type Typing } from '../../types/typing.js';
import { defineRule, type Remark } from '../rule.js';

type Printed = Remark<'floating' | 'char'>;

/** Returns whether the node is a literal that both languages print as it is written, such as 1.5. */
function printsAlike(node: ts.Expression): boolean {
  return signedLiteral(node) !== undefined && /^-?([1-9]\d{0,5}|0)\.(?!000)\d{0,5}[1-9]$/.test(node.getText());
}

/** Returns the finding for `node`, which turns `value` into text. */
function printed(node: ts.Node, value: ts.Expression, typing: Typing): Printed | undefined {
  const type = primitiveOf(value, typing);
  if ((type !== 'char' && !isFloating(type)) || isTextChar(typing.typeOf(value)) || printsAlike(value))
    return undefined;
  const name = type === 'char' ? boxerOf(type) : `${BOX[type]}.toString`;
  const call =
    type === 'char' && !mayBeNull(value, typing)
      ? asText(value, typing)
      : wrappedUnlessNull(name, value, "'null'", typing);
  const comments = node === value ? '' : strayComments(node, [value]);
  const fix = call && { ...call, write: (writer: Writer) => comments + call.write(writer) };
  return { node, messageId: type === 'char' ? 'char' : 'floating', data: { type }, fix };
}

/** Returns the findings for a part of a string. In `test ? x : 'none'`, each branch is printed by its own type. */
function printedPart(part: ts.Expression, typing: Typing): (Printed | undefined)[] {
  const value = unbracketed(part);
  if (!ts.isConditionalExpression(value) || (primitiveOf(value, typing) && !mayBeNull(value, typing))) {
    return [printed(value, value, typing)];
  }
  return [value.whenTrue, value.whenFalse].flatMap((branch) => printedPart(branch, typing));
}

function concatenated(node: ts.BinaryExpression, typing: Typing): (Printed | undefined)[] {
  const { left, right } = node;
  const operator = operatorOf(node);
  if (binaryOperatorOf(node) !== '+') return [];
  return [
    [left, right],
    [right, left],
  ].flatMap(([part, other]) => {
    const findings = printedPart(part, typing).filter((it) => it !== undefined);
    if (findings.length === 0 || !isString(other, typing)) return [];
    // The empty string of `'' + x` has nothing left to do.
    const isIdiom =
      operator === '+' && ts.isStringLiteral(other) && other.text === '' && findings[0].node === unbracketed(part);
    return isIdiom ? printed(node, unbracketed(part), typing) : findings;
  });
}

function converted(call: ts.CallExpression, typing: Typing): Printed | undefined {
  const callee = bare(call.expression);
  const [value, ...rest] = call.arguments;
  if (!value) {
    const isToString = ts.isPropertyAccessExpression(callee) && callee.name.text === 'toString';
    return isToString && !callee.questionDotToken ? printed(call, unbracketed(callee.expression), typing) : undefined;
  }
  const isToText = isGlobal(callee, 'String', typing) || globalMethod(call, 'String', typing) === 'valueOf';
  return isToText && rest.length === 0 ? printed(call, unbracketed(value), typing) : undefined;
}

export const numberToString = defineRule({
  description: 'Print a `double`, a `float` or a `char` in a string as Java does',
  messages: {
    floating: 'Java prints a {{type}} in its own way, such as 1.0 and 1.0E7.',
    char: 'Java prints a char as its character, not as its code.',
  },
  fixes: true,
  kinds: [ts.SyntaxKind.BinaryExpression, ts.SyntaxKind.TemplateSpan, ts.SyntaxKind.CallExpression],
  check(node, typing, report) {
    let findings: (Printed | undefined)[] = [];
    if (ts.isBinaryExpression(node)) findings = concatenated(node, typing);
    else if (ts.isCallExpression(node)) findings = [converted(node, typing)];
    else if (ts.isTemplateSpan(node) && !ts.isTaggedTemplateExpression(node.parent.parent)) {
      findings = printedPart(node.expression, typing);
    }
    for (const finding of findings) if (finding) report(finding);
  },
});
