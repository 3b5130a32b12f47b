import ts from 'typescript';
import { calleeOf, globalMethod } from '../../calls/callees.js';
import { PRECEDENCE, type Writer } from '../../fixes/rewrite.js';
import { isGlobal } from '../../syntax/symbols.js';
import { isTextChar, primitiveName } from '../../types/java-type.js';
import { BOX, isFloating, type Primitive } from '../../types/primitives.js';
import { isString, primitiveOf, type Typing } from '../../types/typing.js';
import { defineRule, type Remark, type SuggestedRewrite } from '../rule.js';

const MESSAGES = {
  prints:
    'Java rounds the printed digits half up, so `%.2f` of 1.005 is 1.01, where `{{name}}` rounds the binary value.',
  parses: 'Java takes other texts than `{{name}}` does, and throws NumberFormatException for a bad one.',
  use: 'Use `{{replacement}}`.',
};

type Found = Omit<Remark<keyof typeof MESSAGES>, 'node'>;

const CONVERSIONS: Record<string, string> = { toFixed: 'f', toExponential: 'e', toPrecision: 'g' };

/** The engine's parsers, the type that each usually stands for, and whether it also converts what is no text. */
const PARSERS: readonly { name: string; usual: Exclude<Primitive, 'char'>; alsoConverts: boolean }[] = [
  { name: 'Number', usual: 'double', alsoConverts: true },
  { name: 'BigInt', usual: 'long', alsoConverts: true },
  { name: 'parseInt', usual: 'int', alsoConverts: false },
  { name: 'parseFloat', usual: 'double', alsoConverts: false },
];

function using(replacement: string, args: (writer: Writer) => string[]): SuggestedRewrite<'use'>[] {
  const write = (writer: Writer): string => `${writer.imported(replacement)}(${args(writer).join(', ')})`;
  return [{ messageId: 'use', data: { replacement }, precedence: PRECEDENCE.call, write }];
}

function printing(call: ts.CallExpression, typing: Typing): Found | undefined {
  const { name, receiver } = calleeOf(call, typing);
  if (!receiver || !Object.hasOwn(CONVERSIONS, name)) return undefined;
  const [digits] = call.arguments;
  const precision = digits ? ts.isNumericLiteral(digits) && digits.text : name === 'toFixed' && '0';
  const suggestions = using('JavaString.format', (writer) => {
    const type = primitiveOf(receiver, typing);
    const value = writer.argument(receiver);
    return [
      `'%.${precision}${CONVERSIONS[name]}'`,
      !type || isFloating(type) ? value : `${writer.imported('asDouble')}(${value})`,
    ];
  });
  return {
    messageId: 'prints',
    data: { name },
    suggestions: precision && !ts.isOptionalChain(call) ? suggestions : [],
  };
}

function parsing(call: ts.CallExpression, typing: Typing): Found | undefined {
  const parser = PARSERS.find(
    ({ name }) => isGlobal(call.expression, name, typing) || globalMethod(call, 'Number', typing) === name,
  );
  const [text] = call.arguments;
  if (!parser || !text) return undefined;
  if (parser.alsoConverts && !isString(text, typing) && !isTextChar(typing.typeOf(text))) return undefined;
  const { name, usual } = parser;
  const expected = primitiveName(typing.expectedType(call));
  const isAlike =
    expected &&
    expected !== 'char' &&
    expected !== 'long' &&
    (name === 'Number' || isFloating(expected) === isFloating(usual));
  const type = isAlike ? expected : usual;
  const method = `parse${type[0].toUpperCase()}${type.slice(1)}`;
  const suggestions = using(`${BOX[type]}.${method}`, (writer) => call.arguments.map((it) => writer.argument(it)));
  return { messageId: 'parses', data: { name }, suggestions };
}

export const noEngineText = defineRule({
  description: "Disallow the engine's ways to parse and to format a number",
  messages: MESSAGES,
  suggests: true,
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, typing, report) {
    if (!ts.isCallExpression(node) || calleeOf(node, typing).origin !== 'engine') return;
    const found = printing(node, typing) ?? parsing(node, typing);
    if (found) report({ ...found, node });
  },
});
