// `String`, `StringBuilder` and printing. JavaScript's own method is used only where it gives Java's answer.
import { withoutNull } from '../analysis/shapes/shape.js';
import { isClass, STRING } from '../java/types.js';
import { refuse } from '../refusal.js';
import { boxed } from '../writing/expressions/conversions.js';
import type { Scope } from '../writing/scope.js';
import { familyOf } from './collections/families.js';
import { warnOfOrder } from './collections/walks.js';
import { EQUALS, HASH_CODE, required, TO_STRING } from './language.js';
import type { JdkCall, Mapping, Members, Operand } from './mapping.js';

const TEXT_FUNCTIONS = [
  'charAt substring subSequence codePointAt codePointBefore codePointCount offsetByCodePoints lastIndexOf indexOf startsWith',
  'regionMatches trim strip stripLeading stripTrailing isBlank compareTo compareToIgnoreCase equalsIgnoreCase toCharArray repeat replace',
].flatMap((line) => line.split(' '));

const CONVERSIONS = /%[^a-z%]*[a-z%]/gi;

/** JavaScript would take a null argument for the text "null". */
function builtIn(template: string): Mapping {
  const write = (call: JdkCall): string => {
    const operands = call.operands.map((operand) => ({
      ...operand,
      code: required(operand, call),
      shape: withoutNull(operand.shape),
    }));
    const asText = (operand: Operand): Operand =>
      isClass(operand.node.type, STRING) || operand.shape.type.kind === 'primitive'
        ? operand
        : { ...operand, code: `String(${operand.code})` };
    return call.scope.fill(template, { ...call, operands: operands.map(asText) });
  };
  return { write, passing: ['untouched'] };
}

/** The formatter does not print a collection, so it is given the text. That would not do for `%b` or `%h`. */
function collectionText(code: string, { node }: Operand, scope: Scope): string {
  const conversions = node.kind === 'literal' ? String(node.value).match(CONVERSIONS) : null;
  if (!conversions || conversions.some((it) => 'bBhH'.includes(it.slice(-1))))
    refuse('it formats a collection with a pattern that may not just print it');
  return `${scope.library('translated.stringOf')}(${code})`;
}

/** With a literal pattern, the plugin boxes just the arguments that need it. */
export function formatted(call: JdkCall): string {
  const { operands, scope } = call;
  const patternAt = operands.findIndex(({ node }) => isClass(node.type, STRING));
  const isLiteral = operands[patternAt]?.node.kind === 'literal';
  const codeOf = ({ node, code, shape }: Operand, at: number): string => {
    if (at <= patternAt) return code;
    if (!call.isSpread) return `...${code}`;
    if (familyOf(node.type)) return collectionText(code, operands[patternAt], scope);
    const isChar = shape.type.kind === 'primitive' && shape.type.name === 'char';
    return shape.type.kind === 'primitive' && !isLiteral && !isChar ? boxed(code, shape.type.name, scope) : code;
  };
  if (patternAt < 0) refuse('it formats with a null pattern');
  return `${scope.library('text.format')}(${operands.map(codeOf).join(', ')})`;
}

function joined(call: JdkCall): string {
  if (!call.isSpread) warnOfOrder(call.operands[1].node, call.scope);
  return call.scope.fill(call.isSpread ? '@string.join($*)' : '@string.join($0, $1)', call);
}

const AS_TEXT: Mapping = { write: '$0', passing: ['text'] };

const STRING_MEMBERS: Members = {
  ...Object.fromEntries(TEXT_FUNCTIONS.map((name) => [name, `@string.${name}($*)`])),
  equals: EQUALS,
  hashCode: HASH_CODE,
  toString: TO_STRING,
  length: { write: '$0.length', isPure: true },
  isEmpty: { write: '($0.length === 0)', isPure: true },
  contains: builtIn('$0.includes($1)'),
  endsWith: builtIn('$0.endsWith($1)'),
  'startsWith(String)': builtIn('$0.startsWith($1)'),
  'indexOf(String)': builtIn('$0.indexOf($1)'),
  concat: builtIn('$0.concat($1)'),
  contentEquals: builtIn('($0 === $1)'),
  'getChars(int,int,char[],int)': '@string.getChars($*)',
  'getBytes(Charset)': '@bytes.getBytes($*)',
  'getBytes()': '@bytes.getBytes($0, @bytes.StandardCharsets.UTF_8)',
  'new()': "''",
  'new(String)': builtIn('$0'),
  'new(StringBuilder)': '$0.toString()',
  'new(char[])': '@string.valueOf(@translated.nonNull($0))',
  'new(char[],int,int)': '@string.valueOf($*)',
  'new(byte[],Charset)': '@bytes.newString($*)',
  valueOf: AS_TEXT,
  'valueOf(char[])': '@string.valueOf(@translated.nonNull($0))',
  'valueOf(char[],int,int)': '@string.valueOf($*)',
  join: { write: joined },
  'format(String,Object[])': { write: formatted, passing: ['declared', 'formatted'] },
  format: { write: formatted, passing: ['declared', 'declared', 'formatted'] },
  formatted: { write: formatted, passing: ['declared', 'formatted'] },
};

const BUILDER_MEMBERS: Members = {
  'new()': { write: 'new @string.StringBuilder()', isPure: true },
  new: 'new @string.StringBuilder($*)',
  append: { write: '$0.append($1)', passing: ['declared', 'text'] },
  'append(char[])': '$0.append(@translated.nonNull($1))',
  'append(char[],int,int)': '$0.append($+)',
  'append(CharSequence,int,int)': '$0.append($+)',
  insert: { write: '$0.insert($+)', passing: ['declared', 'declared', 'text'] },
  'insert(int,char[])': '$0.insert($1, @translated.nonNull($2))',
  'insert(int,char[],int,int)': '$0.insert($+)',
  'insert(int,CharSequence,int,int)': '$0.insert($+)',
  ...Object.fromEntries(
    ['reverse', 'delete', 'deleteCharAt', 'replace', 'repeat', 'getChars'].map((name) => [name, `$0.${name}($+)`]),
  ),
};

export const TEXT: Record<string, Members> = {
  'java.lang.String': STRING_MEMBERS,
  'java.lang.StringBuilder': BUILDER_MEMBERS,
  'java.lang.StringBuffer': BUILDER_MEMBERS,
  // It is a string or a StringBuilder, and its text answers for both.
  'java.lang.CharSequence': {
    length: '$0.toString().length',
    isEmpty: '($0.toString().length === 0)',
    charAt: '@string.charAt($0.toString(), $1)',
    subSequence: '@string.subSequence($0.toString(), $+)',
    toString: '$0.toString()',
  },
};
