// Picks the overload that javac would pick, and gives the types of its parameters and its result.
import ts from 'typescript';
import { rememberedWithCycles } from '../../analysis.js';
import { calleeOf, parametersOf } from '../../calls/callees.js';
import type { Invocation } from '../../syntax/nodes.js';
import {
  agreed,
  type Bindings,
  elementOf,
  isTextChar,
  type MaybeType,
  primitiveName,
  unionOf,
} from '../../types/java-type.js';
import { type Primitive, PRIMITIVES, widensTo } from '../../types/primitives.js';
import { signatureOf } from '../../types/signatures.js';
import { primitiveOf, type Typing } from '../../types/typing.js';
import { annotatedType } from '../annotations.js';
import { resultType } from '../results.js';
import { builtInCall } from './built-ins.js';
import type { Call } from './call.js';
import { constructedType, inferredArgument, statedBindings } from './generics.js';
import { mirroredCall } from './mirrored.js';

function takes(signature: ts.SignatureDeclaration, count: number): boolean {
  const parameters = parametersOf(signature);
  const required = parameters.filter((it) => !it.questionToken && !it.initializer && !it.dotDotDotToken);
  return count >= required.length && (count <= parameters.length || parameters.some((it) => it.dotDotDotToken));
}

function declaredParameter(
  signature: ts.SignatureDeclaration,
  index: number,
  bindings: Bindings,
  typing: Typing,
): MaybeType {
  const parameters = parametersOf(signature);
  const position = Math.min(index, parameters.length - 1);
  const parameter: ts.ParameterDeclaration | undefined = parameters[position];
  const isDefaulted = parameter?.initializer && !parameter.type;
  const type = isDefaulted
    ? typing.declaredType(parameter, bindings)
    : annotatedType(parameter?.type, bindings, typing);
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
  if (argument.kind === 'string' && isTextChar(parameter)) return 0;
  const [from, to] = [primitiveName(argument), primitiveName(parameter)];
  if (from && to) return widensTo(from, to) ? PRIMITIVES.indexOf(to) - PRIMITIVES.indexOf(from) : Infinity;
  if (from) return Infinity;
  return to && argument.kind !== 'union' && argument.kind !== 'null' ? Infinity : 0;
}

function declaredCall(call: Invocation, typing: Typing): Call {
  const args = call.arguments ?? [];
  const all = calleeOf(call, typing).signatures;
  const fitting = all.length > 1 ? all.filter((signature) => takes(signature, args.length)) : all;
  const stated = (signature: ts.SignatureDeclaration): Bindings => statedBindings(call, signature, typing);
  const complete =
    (signature: ts.SignatureDeclaration, withCallbacks: boolean): Bindings =>
    (parameter) =>
      stated(signature)(parameter) ??
      (parameter === 'this' ? undefined : inferredArgument(parameter, call, signature, withCallbacks, typing));
  const parameter = (signature: ts.SignatureDeclaration, index: number): MaybeType =>
    declaredParameter(signature, index, stated(signature), typing);

  const distances = fitting.map((signature) =>
    fitting.length === 1
      ? 0
      : args.reduce((sum, it, index) => sum + distance(typing.typeOf(it), parameter(signature, index)), 0),
  );
  // An unknown argument leaves several, and then only what they agree on is known.
  const nearest = fitting.filter((_, index) => distances[index] === Math.min(...distances));
  return {
    isOverloaded: fitting.length > 1 || args.some((_, i) => fitting[0] && parameter(fitting[0], i)?.kind === 'union'),
    parameterType: (index) =>
      agreed(nearest.map((it) => reachedType(parameter(it, index), primitiveOf(args[index], typing)))),
    callbackType: (index) =>
      nearest.map((it) => declaredParameter(it, index, complete(it, false), typing)).find(signatureOf),
    resultType: () => {
      if (!ts.isNewExpression(call)) return agreed(nearest.map((it) => resultType(it, complete(it, true), typing)));
      const made = constructedType(call, typing);
      if (made?.kind !== 'object' || made.args.length > 0 || !nearest[0]) return made;
      const generic = ts.isConstructorDeclaration(nearest[0]) ? nearest[0].parent : nearest[0];
      return { ...made, args: generic.typeParameters?.map((it) => complete(nearest[0], true)(it)) ?? [] };
    },
  };
}

/** Returns a call as javac resolves it. */
export const callOf = rememberedWithCycles((call: Invocation, typing: Typing): Call => {
  const declared = declaredCall(call, typing);
  const { origin } = calleeOf(call, typing);
  if (!origin) return declared;
  const special = mirroredCall(call, typing) ?? (origin === 'engine' ? builtInCall(call, typing) : undefined);
  return { ...declared, ...special };
});
