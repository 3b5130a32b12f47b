// The types that a function's unannotated parameters take from the place where it is passed.
import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { calleeOf, isReduce, parametersOf } from '../calls/callees.js';
import { bracketed, isCallback } from '../syntax/nodes.js';
import { originOf } from '../syntax/symbols.js';
import { copied, detached, type MaybeType, primitive, typedElementOf } from '../types/java-type.js';
import { signatureOf } from '../types/signatures.js';
import type { Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';
import { callOf } from './calls/calls.js';
import { accumulatorType } from './reduce.js';

// The built-in declarations say `number` for an index, and for a typed array's element. Only the names tell them apart.
const INDEX_NAMES = new Set(['index', 'currentIndex', 'k']);
const ELEMENT_NAMES = new Set(['value', 'currentValue', 'a', 'b']);

/** Returns the type that one of the engine's methods passes as `declared`, where its annotation does not say. */
function builtInParameterType(declared: ts.ParameterDeclaration, call: ts.CallExpression, typing: Typing): MaybeType {
  if (declared.type?.kind === ts.SyntaxKind.TypeReference || originOf(declared, typing) !== 'engine') return undefined;
  const name = declared.name.getText();
  if (INDEX_NAMES.has(name)) return primitive('int');
  const { receiver } = calleeOf(call, typing);
  const element = receiver && typedElementOf(typing.typeOf(receiver));
  return ELEMENT_NAMES.has(name) ? copied(element) : undefined;
}

/** Returns the type that a callback's parameter is given by its caller. */
export const callbackParameterType = rememberedWithCycles(
  (parameter: ts.ParameterDeclaration, typing: Typing): MaybeType => {
    const callback = parameter.parent;
    if (!isCallback(callback)) return undefined;
    const index = callback.parameters.indexOf(parameter);
    const outer = bracketed(callback);
    const { parent } = outer;
    const call = ts.isCallExpression(parent) ? parent : undefined;
    if (call?.expression === outer) return call.arguments[index] && detached(typing.typeOf(call.arguments[index]));
    if (index === 0 && isReduce(parent, typing)) return accumulatorType(parent, typing);

    const expected = call
      ? callOf(call, typing)?.callbackType(call.arguments.indexOf(outer as ts.Expression))
      : typing.expectedType(callback);
    const signature = signatureOf(expected);
    const declared = signature && parametersOf(signature.node)[index];
    if (!signature || !declared) return undefined;
    const builtIn = call && builtInParameterType(declared, call, typing);
    return builtIn ?? annotatedType(declared.type, signature.bindings, typing);
  },
);
