// Picks the overload that javac would pick, and gives the types of its parameters and its result.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { annotatedType } from '../types/annotations.js';
import { resultType } from '../types/declarations.js';
import { primitiveOf, typeOf } from '../types/expressions.js';
import { agreed, type Bindings, elementOf, type MaybeType, primitiveName, unionOf } from '../types/java-type.js';
import { type Primitive, PRIMITIVES, widensTo } from '../types/primitives.js';
import { builtInCall } from './built-ins.js';
import { signatureOf } from './callbacks.js';
import { calleeOf, type Invocation, parametersOf } from './callees.js';
import { constructedType, inferredArgument, statedBindings } from './generics.js';
import { mirroredCall } from './mirrored-overloads.js';

/** A call, as javac resolves it. */
export interface Call {
  /** Returns the type that the argument at `index` is converted to. */
  parameterType(index: number): MaybeType;
  /** Returns the type of a function that is passed at `index`, with what the other arguments say about it. */
  callbackType(index: number): MaybeType;
  resultType(): MaybeType;
  /** The argument's type is what picks the overload. */
  readonly isOverloaded?: boolean;
  /** The name under which the port offers this overload, where that is not Java's. */
  readonly portedName?: string;
}

function takes(signature: ts.SignatureDeclaration, count: number): boolean {
  const parameters = parametersOf(signature);
  const required = parameters.filter((it) => !it.questionToken && !it.initializer && !it.dotDotDotToken);
  return count >= required.length && (count <= parameters.length || parameters.some((it) => it.dotDotDotToken));
}

function declaredParameter(
  signature: ts.SignatureDeclaration,
  index: number,
  bindings: Bindings,
  analysis: Analysis,
): MaybeType {
  const parameters = parametersOf(signature);
  const position = Math.min(index, parameters.length - 1);
  const parameter: ts.ParameterDeclaration | undefined = parameters[position];
  const type = annotatedType(parameter?.type, bindings, analysis);
  if (!parameter?.dotDotDotToken) return index === position ? type : undefined;
  const rests = type?.kind === 'union' ? type.members : [type];
  const possible = rests.filter((rest) => rest?.kind !== 'tuple' || rest.members.length > index - position);
  return possible.length > 0 ? unionOf(possible.map((rest) => elementOf(rest, index - position))) : undefined;
}

/** Returns the member of a union that an argument reaches: the narrowest that it widens to. */
export function reachedType(parameter: MaybeType, argument: Primitive | undefined): MaybeType {
  if (parameter?.kind !== 'union' || !argument) return parameter;
  if (parameter.members.includes(undefined)) return undefined;
  const name = PRIMITIVES.find(
    (it) => widensTo(argument, it) && parameter.members.some((m) => primitiveName(m) === it),
  );
  return parameter.members.find((member) => name && primitiveName(member) === name);
}

/** Returns how far an argument is from a parameter, which is infinite if it cannot be passed. */
function distance(argument: MaybeType, parameter: MaybeType): number {
  if (!argument || !parameter) return 0;
  if (parameter.kind === 'union') return Math.min(...parameter.members.map((member) => distance(argument, member)));
  const [from, to] = [primitiveName(argument), primitiveName(parameter)];
  if (from && to) return widensTo(from, to) ? PRIMITIVES.indexOf(to) - PRIMITIVES.indexOf(from) : Infinity;
  if (from) return Infinity;
  return to && argument.kind !== 'union' && argument.kind !== 'null' ? Infinity : 0;
}

function declaredCall(call: Invocation, analysis: Analysis): Call {
  const args = call.arguments ?? [];
  const all = calleeOf(call, analysis).signatures;
  const fitting = all.length > 1 ? all.filter((signature) => takes(signature, args.length)) : all;
  const stated = (signature: ts.SignatureDeclaration): Bindings => statedBindings(call, signature, analysis);
  const complete =
    (signature: ts.SignatureDeclaration, withCallbacks: boolean): Bindings =>
    (parameter) =>
      stated(signature)(parameter) ??
      (parameter === 'this' ? undefined : inferredArgument(parameter, call, signature, withCallbacks, analysis));
  const parameter = (signature: ts.SignatureDeclaration, index: number): MaybeType =>
    declaredParameter(signature, index, stated(signature), analysis);

  const distances = fitting.map((signature) =>
    fitting.length === 1
      ? 0
      : args.reduce((sum, it, index) => sum + distance(typeOf(it, analysis), parameter(signature, index)), 0),
  );
  // An unknown argument leaves several, and then only what they agree on is known.
  const nearest = fitting.filter((_, index) => distances[index] === Math.min(...distances));
  return {
    isOverloaded: fitting.length > 1 || args.some((_, i) => fitting[0] && parameter(fitting[0], i)?.kind === 'union'),
    parameterType: (index) =>
      agreed(nearest.map((it) => reachedType(parameter(it, index), primitiveOf(args[index], analysis)))),
    callbackType: (index) =>
      nearest.map((it) => declaredParameter(it, index, complete(it, false), analysis)).find(signatureOf),
    resultType: () => {
      if (!ts.isNewExpression(call)) return agreed(nearest.map((it) => resultType(it, complete(it, true), analysis)));
      const made = constructedType(call, analysis);
      if (made?.kind !== 'object' || made.args.length > 0 || !nearest[0]) return made;
      const generic = ts.isConstructorDeclaration(nearest[0]) ? nearest[0].parent : nearest[0];
      return { ...made, args: generic.typeParameters?.map((it) => complete(nearest[0], true)(it)) ?? [] };
    },
  };
}

/** Returns a call as javac resolves it. */
export const callOf = rememberedWithCycles((call: Invocation, analysis): Call => {
  const declared = declaredCall(call, analysis);
  const { origin } = calleeOf(call, analysis);
  if (!origin) return declared;
  const special = mirroredCall(call, analysis) ?? (origin === 'engine' ? builtInCall(call, analysis) : undefined);
  return { ...declared, ...special };
});
