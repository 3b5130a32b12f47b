// How a cast is written. V8 inlines only so much into a function, so a fix writes the engine's own operation wherever
// that is exact.
import ts from 'typescript';
import { calleeOf, castOf } from '../calls/callees.js';
import { bare } from '../syntax/nodes.js';
import { CAST, FROUND_ALIAS, isFloating, type Primitive } from '../types/primitives.js';
import { mayBeNull, primitiveOf, type Typing } from '../types/typing.js';
import { strayComments } from './layout.js';
import { calling, PRECEDENCE, type Rewrite, wrappedIn, type Wrapper } from './rewrite.js';

/** Writes the wrap of a bigint to a long. */
export const wrapToLong: Wrapper = (value, writer) => `${writer.imported('BigInt.asIntN')}(64, ${value})`;

const longToInt: Wrapper = (value, writer) =>
  `${writer.imported('Number')}(${writer.imported('BigInt.asIntN')}(32, ${value}))`;

/** A float or a double saturates, and a long must not round twice, so their casts have none. */
function engineCast(from: Primitive, to: Primitive): Wrapper | undefined {
  if (to === 'float' && from !== 'long') return calling(FROUND_ALIAS);
  if (to === 'long' && !isFloating(from)) return from === 'long' ? wrapToLong : calling('BigInt');
  return to === 'int' && from === 'long' ? longToInt : undefined;
}

/** Returns the wrapper that writes Java's cast. */
export function casting(from: Primitive, to: Primitive): Wrapper {
  return engineCast(from, to) ?? calling(CAST[to]);
}

/** Returns the rewrite of a call such as `asFloat(x)` to the engine's own operation, if there is an exact one. */
export function respelledCast(node: ts.Node, typing: Typing): Rewrite | undefined {
  const to = castOf(node, typing);
  if (!to || !ts.isCallExpression(node) || calleeOf(node, typing).origin !== 'java-lang') return undefined;
  const [value] = node.arguments;
  const from = primitiveOf(value, typing);
  const wrap = from && !mayBeNull(value, typing) ? engineCast(from, to) : undefined;
  if (!wrap) return undefined;
  const comments = strayComments(node, [value]);
  return { precedence: PRECEDENCE.call, write: (writer) => wrap(comments + writer.argument(value), writer) };
}

/** Writes the string of a `char`'s code. It keeps the low 16 bits of any int. */
export const codeToText: Wrapper = calling('String.fromCharCode');

/** Returns the rewrite of a `char`'s code to its string, which makes an `asChar` of an int needless. */
export function asText(code: ts.Expression, typing: Typing): Rewrite {
  const call = bare(code);
  if (!ts.isCallExpression(call) || castOf(call, typing) !== 'char') return wrappedIn(codeToText, code);
  const [value] = call.arguments;
  const from = primitiveOf(value, typing);
  if (!from || from === 'long' || isFloating(from)) return wrappedIn(codeToText, code);
  const comments = strayComments(call, [value]);
  return wrappedIn((text, writer) => codeToText(comments + text, writer), value);
}
