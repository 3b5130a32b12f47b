import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { bare, type Invocation } from '../syntax/nodes.js';
import { declarationOf, isGlobal, nameOf, originOf, symbolOf } from '../syntax/symbols.js';
import { CAST, type Primitive, PRIMITIVES } from '../types/primitives.js';

/** What a call or a `new` runs. */
export interface Callee {
  /** The member's name, or the exported name of a function or a class. */
  readonly name: string;
  /** The java-numerics package that declares it, or 'engine'. */
  readonly origin: string | undefined;
  /** What stands before the dot. */
  readonly receiver?: ts.Expression;
  readonly signatures: readonly ts.SignatureDeclaration[];
}

function signaturesOf(call: Invocation, target: ts.Expression, analysis: Analysis): ts.SignatureDeclaration[] {
  // Most calls name a function with one signature, and need no work of the checker.
  const declarations = ts.isIdentifier(target) ? symbolOf(target, analysis)?.declarations : undefined;
  if (declarations?.length === 1 && ts.isFunctionDeclaration(declarations[0])) return [declarations[0]];
  const type = analysis.checker.getTypeAtLocation(target).getNonNullableType();
  const constructs = ts.isNewExpression(call) || target.kind === ts.SyntaxKind.SuperKeyword;
  const signatures = constructs ? type.getConstructSignatures() : type.getCallSignatures();
  return signatures.flatMap(({ declaration }) => (declaration && !ts.isJSDocSignature(declaration) ? declaration : []));
}

/** Returns what a call or a `new` runs. */
export const calleeOf = remembered((call: Invocation, analysis): Callee => {
  const target = bare(call.expression);
  const signatures = signaturesOf(call, target, analysis);
  const origin = originOf(signatures[0] ?? declarationOf(target, analysis), analysis);
  if (ts.isPropertyAccessExpression(target)) {
    const isMath = isGlobal(target.expression, 'Math', analysis);
    return { name: target.name.text, origin: isMath ? 'engine' : origin, receiver: target.expression, signatures };
  }
  const symbol = symbolOf(target, analysis);
  return { name: symbol ? nameOf(symbol) : '', origin, signatures };
});

/** Returns the name of the member if the call is `global.member(…)` on the engine's own `global`. */
export function globalMethod(call: Invocation, global: string, analysis: Analysis): string | undefined {
  const target = bare(call.expression);
  const isOnGlobal = ts.isPropertyAccessExpression(target) && isGlobal(target.expression, global, analysis);
  return isOnGlobal ? target.name.text : undefined;
}

/** Returns the type that the node casts to, if it calls `asInt` or its kin, or `Math.fround`. */
export function castOf(node: ts.Node, analysis: Analysis): Primitive | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const { name, origin } = calleeOf(node, analysis);
  if (origin === 'engine') return name === 'fround' ? 'float' : undefined;
  return origin === 'java-lang' ? PRIMITIVES.find((type) => CAST[type] === name) : undefined;
}

/** Returns the width of `BigInt.asIntN(width, …)` or `asUintN`, where it is a literal. */
export function wrappingWidth(call: Invocation, analysis: Analysis): number | undefined {
  const [width] = call.arguments ?? [];
  const method = globalMethod(call, 'BigInt', analysis);
  const wraps = method === 'asIntN' || method === 'asUintN';
  return wraps && width && ts.isNumericLiteral(width) ? Number(width.text) : undefined;
}

/** Returns whether the call is an array's `reduce` or `reduceRight`. */
export function isReduce(call: ts.Node, analysis: Analysis): call is ts.CallExpression {
  if (!ts.isCallExpression(call)) return false;
  const { name, origin } = calleeOf(call, analysis);
  return origin === 'engine' && (name === 'reduce' || name === 'reduceRight');
}

/** Returns a function's parameters, without `this`. */
export function parametersOf(signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return signature.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}
