// The types that a function's unannotated parameters and result take from the place where it is passed.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { bracketed } from '../syntax/nodes.js';
import { originOf } from '../syntax/symbols.js';
import { annotatedType } from '../types/annotations.js';
import { expectedType } from '../types/expected.js';
import { primitiveOf, typeOf } from '../types/expressions.js';
import {
  type AnonymousType,
  detached,
  elementOf,
  type MaybeType,
  primitive,
  primitiveName,
  typedElementOf,
  UNBOUND,
} from '../types/java-type.js';
import { promoted } from '../types/primitives.js';
import { calleeOf, parametersOf } from './callees.js';
import { callOf } from './calls.js';

type Callback = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;

/** Returns whether the node is a function that is written as an expression, or in an object literal. */
export function isCallback(node: ts.Node): node is Callback {
  if (ts.isMethodDeclaration(node)) return ts.isObjectLiteralExpression(node.parent);
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Returns the signature of a function type, or of an interface that is one. */
export function signatureOf(type: MaybeType): (AnonymousType & { node: ts.SignatureDeclaration }) | undefined {
  if (type?.kind === 'anonymous' && ts.isFunctionLike(type.node)) return { ...type, node: type.node };
  const declaration = type?.kind === 'object' ? type.symbol?.declarations?.find(ts.isInterfaceDeclaration) : undefined;
  const node = declaration?.members.find(ts.isCallSignatureDeclaration);
  return node && { kind: 'anonymous', node, bindings: UNBOUND };
}

/** Returns whether the call is an array's `reduce` or `reduceRight`. */
export function isReduce(call: ts.Node, analysis: Analysis): call is ts.CallExpression {
  if (!ts.isCallExpression(call)) return false;
  const { name, origin } = calleeOf(call, analysis);
  return origin === 'engine' && (name === 'reduce' || name === 'reduceRight');
}

/** Returns the type that `reduce` sums in. As in Java's streams, `0` is a double when the elements are. */
export function accumulatorType(call: ts.CallExpression, analysis: Analysis): MaybeType {
  const [callback, initial] = call.arguments;
  const annotation = call.typeArguments?.[0] ?? (callback && isCallback(callback) && callback.parameters[0]?.type);
  if (annotation) return annotatedType(annotation, UNBOUND, analysis);
  const { receiver } = calleeOf(call, analysis);
  const element = detached(receiver && elementOf(typeOf(receiver, analysis)));
  if (!initial) return element;
  const [first, rest] = [primitiveOf(initial, analysis), primitiveName(element)];
  if (!first) return typeOf(initial, analysis);
  // A literal 0 says nothing about what is added to it.
  return rest ? primitive(promoted(first, rest)) : first === 'int' ? undefined : primitive(first);
}

/** Returns the type that a callback's parameter is given by its caller. */
export const callbackParameterType = rememberedWithCycles((parameter: ts.ParameterDeclaration, analysis): MaybeType => {
  const callback = parameter.parent;
  if (!isCallback(callback)) return undefined;
  const index = callback.parameters.indexOf(parameter);
  const outer = bracketed(callback);
  const { parent } = outer;
  const call = ts.isCallExpression(parent) ? parent : undefined;
  if (call?.expression === outer) return call.arguments[index] && detached(typeOf(call.arguments[index], analysis));
  if (index === 0 && isReduce(parent, analysis)) return accumulatorType(parent, analysis);

  const signature = signatureOf(
    call
      ? callOf(call, analysis)?.callbackType(call.arguments.indexOf(outer as ts.Expression))
      : expectedType(callback, analysis),
  );
  const declared = signature && parametersOf(signature.node)[index];
  if (!signature || !declared) return undefined;
  if (call && declared.type?.kind !== ts.SyntaxKind.TypeReference && originOf(declared, analysis) === 'engine') {
    // The built-in declarations say `number` for an index, and for a typed array's element.
    const name = declared.name.getText();
    if (/^(index|currentIndex|k)$/.test(name)) return primitive('int');
    const { receiver } = calleeOf(call, analysis);
    const element = receiver && typedElementOf(typeOf(receiver, analysis));
    if (element && /^(value|currentValue|a|b)$/.test(name)) return { ...element, stored: false };
  }
  return annotatedType(declared.type, signature.bindings, analysis);
});
