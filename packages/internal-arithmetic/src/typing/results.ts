// The types that functions return: annotated, or else inferred.
import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { hasModifier } from '../syntax/nodes.js';
import { type Bindings, detached, type MaybeType, unionOf } from '../types/java-type.js';
import type { Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';

function returnedExpressions(node: ts.Node, found: ts.Expression[] = []): ts.Expression[] {
  if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
  else if (!ts.isExpression(node) && !ts.isFunctionLike(node)) {
    ts.forEachChild(node, (child) => void returnedExpressions(child, found));
  }
  return found;
}

const inferredResult = rememberedWithCycles((signature: ts.SignatureDeclaration, typing: Typing): MaybeType => {
  const { body, asteriskToken } = signature as ts.FunctionLikeDeclaration;
  if (!body || asteriskToken) return undefined;
  const results = ts.isBlock(body) ? returnedExpressions(body) : [body];
  const type = results.length > 0 ? unionOf(results.map((it) => detached(typing.typeOf(it)))) : undefined;
  return hasModifier(signature, ts.ModifierFlags.Async) ? { kind: 'object', name: 'Promise', args: [type] } : type;
});

/** Returns the type that a function returns. */
export function resultType(signature: ts.SignatureDeclaration, bindings: Bindings, typing: Typing): MaybeType {
  return signature.type ? annotatedType(signature.type, bindings, typing) : inferredResult(signature, typing);
}
