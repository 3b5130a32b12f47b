// Picks the overload that javac would pick, and gives the types of its parameters and its result.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { bare } from '../syntax/nodes.js';
import { nameOf } from '../syntax/symbols.js';
import { annotatedType, memberBindings } from './annotations.js';
import { builtInCall } from './built-ins.js';
import { isCallback, signatureOf } from './callbacks.js';
import { calleeOf, type Invocation } from './callees.js';
import { resultType } from './declarations.js';
import { expectedType } from './expected.js';
import { primitiveOf, typeOf } from './expressions.js';
import { agreed, type Bindings, detached, elementOf, type MaybeType, primitiveName, unionOf } from './java-type.js';
import { mirroredCall } from './mirrored-overloads.js';
import { type Primitive, PRIMITIVES, widensTo } from './primitives.js';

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

function parametersOf(signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return signature.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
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

/** Returns what `type` says about a type parameter, where the annotation `pattern` describes it. */
function matched(pattern: ts.TypeNode | undefined, type: MaybeType, name: string): MaybeType {
  if (!pattern || !type) return undefined;
  if (ts.isArrayTypeNode(pattern)) return matched(pattern.elementType, elementOf(type), name);
  if (ts.isTypeOperatorNode(pattern) || ts.isParenthesizedTypeNode(pattern)) return matched(pattern.type, type, name);
  if (ts.isUnionTypeNode(pattern)) return pattern.types.map((member) => matched(member, type, name)).find(Boolean);
  if (!ts.isTypeReferenceNode(pattern)) return undefined;
  const written = pattern.typeName.getText();
  if (written === name) return type.kind === 'primitive' ? { ...type, stored: false } : type;
  const args = type.kind === 'object' && type.name === written ? type.args : [elementOf(type)];
  return pattern.typeArguments?.map((argument, index) => matched(argument, args[index], name)).find(Boolean);
}

/** Returns what the arguments say about a type parameter. A callback's result counts only `withCallbacks`. */
function inferred(
  parameter: ts.TypeParameterDeclaration,
  call: Invocation,
  signature: ts.SignatureDeclaration,
  withCallbacks: boolean,
  analysis: Analysis,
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
      const type = typeOf(argument, analysis);
      return mentions(pattern) ? [matched(pattern, detached(type), name)] : [];
    }
    if (!withCallbacks || !pattern || !ts.isFunctionTypeNode(pattern) || !mentions(pattern.type)) return [];
    return [
      matched(
        pattern.type,
        resultType(value, () => undefined, analysis),
        name,
      ),
    ];
  });
  return agreed(candidates);
}

/** Returns the type of the object that `new` makes. */
function constructedType(call: ts.NewExpression, analysis: Analysis): MaybeType {
  const symbol = analysis.checker.getTypeAtLocation(call).getSymbol();
  const expected = call.typeArguments ? undefined : expectedType(call, analysis);
  const args = call.typeArguments?.map((argument) => annotatedType(argument, () => undefined, analysis));
  if (!symbol) return undefined;
  const name = nameOf(symbol);
  return { kind: 'object', name, symbol, args: args ?? (expected?.kind === 'object' ? expected.args : []) };
}

/** Returns the bindings that are written out: in the call's type arguments, and in the type of what is called. */
function statedBindings(call: Invocation, signature: ts.SignatureDeclaration, analysis: Analysis): Bindings {
  const { receiver } = calleeOf(call, analysis);
  const ofReceiver = memberBindings(() => receiver && typeOf(receiver, analysis), analysis);
  const ofTarget = memberBindings(() => typeOf(call.expression, analysis), analysis);
  return (parameter) => {
    if (parameter === 'this') return ofReceiver(parameter);
    const position = (parameter.parent as ts.SignatureDeclaration).typeParameters?.indexOf(parameter) ?? -1;
    if (ts.isNewExpression(call)) {
      const made = constructedType(call, analysis);
      return made?.kind === 'object' ? made.args[position] : undefined;
    }
    if (parameter.parent !== signature) return ofReceiver(parameter) ?? ofTarget(parameter);
    return annotatedType(call.typeArguments?.[position], () => undefined, analysis);
  };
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
      (parameter === 'this' ? undefined : inferred(parameter, call, signature, withCallbacks, analysis));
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
