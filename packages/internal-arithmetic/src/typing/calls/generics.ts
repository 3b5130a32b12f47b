// What the type parameters of a call stand for: as written out, or as the arguments imply.
import ts from 'typescript';
import { calleeOf, parametersOf } from '../../calls/callees.js';
import { bare, type Invocation, isCallback } from '../../syntax/nodes.js';
import { nameOf } from '../../syntax/symbols.js';
import { agreed, type Bindings, copied, detached, elementOf, type MaybeType, UNBOUND } from '../../types/java-type.js';
import type { Typing } from '../../types/typing.js';
import { annotatedType } from '../annotations.js';
import { memberBindings } from '../members.js';
import { resultType } from '../results.js';

/** Returns what `type` says about a type parameter, where the annotation `pattern` describes it. */
function matched(pattern: ts.TypeNode | undefined, type: MaybeType, name: string): MaybeType {
  if (!pattern || !type) return undefined;
  if (ts.isArrayTypeNode(pattern)) return matched(pattern.elementType, elementOf(type), name);
  if (ts.isTypeOperatorNode(pattern) || ts.isParenthesizedTypeNode(pattern)) return matched(pattern.type, type, name);
  if (ts.isUnionTypeNode(pattern)) return pattern.types.map((member) => matched(member, type, name)).find(Boolean);
  if (!ts.isTypeReferenceNode(pattern)) return undefined;
  const written = pattern.typeName.getText();
  if (written === name) return copied(type);
  const args = type.kind === 'object' && type.name === written ? type.args : [elementOf(type)];
  return pattern.typeArguments?.map((argument, index) => matched(argument, args[index], name)).find(Boolean);
}

/** Returns what the arguments say about a type parameter. A callback's result counts only `withCallbacks`. */
export function inferredArgument(
  parameter: ts.TypeParameterDeclaration,
  call: Invocation,
  signature: ts.SignatureDeclaration,
  withCallbacks: boolean,
  typing: Typing,
): MaybeType {
  const parameters = parametersOf(signature);
  const name = parameter.name.text;
  const candidates = (call.arguments ?? []).flatMap((argument, index) => {
    const { type: annotation, dotDotDotToken } = parameters[Math.min(index, parameters.length - 1)] ?? {};
    const pattern =
      dotDotDotToken && annotation && ts.isArrayTypeNode(annotation) ? annotation.elementType : annotation;
    const mentions = (node: ts.Node | undefined): boolean => node?.getText().split(/\W/).includes(name) ?? false;
    const value = bare(argument);
    if (!isCallback(value)) {
      return mentions(pattern) ? [matched(pattern, detached(typing.typeOf(argument)), name)] : [];
    }
    if (!withCallbacks || !pattern || !ts.isFunctionTypeNode(pattern) || !mentions(pattern.type)) return [];
    return [matched(pattern.type, resultType(value, UNBOUND, typing), name)];
  });
  return agreed(candidates);
}

/** Returns the type of the object that `new` makes. */
export function constructedType(call: ts.NewExpression, typing: Typing): MaybeType {
  const symbol = typing.checker.getTypeAtLocation(call).getSymbol();
  const expected = call.typeArguments ? undefined : typing.expectedType(call);
  const args = call.typeArguments?.map((argument) => annotatedType(argument, UNBOUND, typing));
  if (!symbol) return undefined;
  const name = nameOf(symbol);
  return { kind: 'object', name, symbol, args: args ?? (expected?.kind === 'object' ? expected.args : []) };
}

/** Returns the bindings that are written out: in the call's type arguments, and in the type of what is called. */
export function statedBindings(call: Invocation, signature: ts.SignatureDeclaration, typing: Typing): Bindings {
  const { receiver } = calleeOf(call, typing);
  const ofReceiver = memberBindings(() => receiver && typing.typeOf(receiver), typing);
  const ofTarget = memberBindings(() => typing.typeOf(call.expression), typing);
  return (parameter) => {
    if (parameter === 'this') return ofReceiver(parameter);
    const position = (parameter.parent as ts.SignatureDeclaration).typeParameters?.indexOf(parameter) ?? -1;
    if (ts.isNewExpression(call)) {
      const made = constructedType(call, typing);
      return made?.kind === 'object' ? made.args[position] : undefined;
    }
    if (parameter.parent !== signature) return ofReceiver(parameter) ?? ofTarget(parameter);
    return annotatedType(call.typeArguments?.[position], UNBOUND, typing);
  };
}
