import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { bare, type Invocation } from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { declarationOf, isGlobal, isUnresolved, nameOf, originOf, symbolOf } from '../syntax/symbols.js';
import { CAST, FROUND_ALIAS, type Primitive, PRIMITIVES } from '../types/primitives.js';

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

/** The casts mean the same before they are imported, so a file that is not fixed yet has its types. */
const IMPLIED_CALLEES = new Map<string, Callee>([
  [FROUND_ALIAS, { name: 'fround', origin: 'engine', signatures: [] }],
  ...Object.values(CAST).map((name): [string, Callee] => [name, { name, origin: 'java-lang', signatures: [] }]),
]);

/** Returns what a call or a `new` runs. */
export const calleeOf = remembered((call: Invocation, analysis): Callee => {
  const target = bare(call.expression);
  const implied = isUnresolved(target, analysis) && IMPLIED_CALLEES.get(target.text);
  if (implied) return implied;
  const signatures = signaturesOf(call, target, analysis);
  const origin = originOf(signatures[0] ?? declarationOf(target, analysis), analysis);
  if (ts.isPropertyAccessExpression(target)) {
    // The checker knows no method that only Java's `Math` has, and none of a `char` whose type is not imported yet.
    const name = target.name.text;
    const isBuiltIn = isGlobal(target.expression, 'Math', analysis) || (name === 'charCodeAt' && !origin);
    return { name, origin: isBuiltIn ? 'engine' : origin, receiver: target.expression, signatures };
  }
  // After `const f32 = Math.fround`, a call of `f32` runs `fround`.
  const method = origin === 'engine' ? signatures.find(ts.isMethodSignature) : undefined;
  if (method) return { name: method.name.getText(), origin, signatures };
  const symbol = symbolOf(target, analysis);
  return { name: symbol ? nameOf(symbol) : '', origin, signatures };
});

/** Returns the name of the member if the call is `global.member(…)` on the engine's own `global`. */
export function globalMethod(call: Invocation, global: string, analysis: Analysis): string | undefined {
  const target = bare(call.expression);
  const isOnGlobal = ts.isPropertyAccessExpression(target) && isGlobal(target.expression, global, analysis);
  return isOnGlobal ? target.name.text : undefined;
}

/** Returns the width of `BigInt.asIntN(width, …)` or `asUintN`, where it is a literal. */
export function wrappingWidth(call: Invocation, analysis: Analysis): number | undefined {
  const [width] = call.arguments ?? [];
  if (!width || !ts.isNumericLiteral(width)) return undefined;
  const { name, origin } = calleeOf(call, analysis);
  return origin === 'engine' && (name === 'asIntN' || name === 'asUintN') ? Number(width.text) : undefined;
}

/** Returns the value in `BigInt.asIntN(width, value)`, or with `asUintN` as the method, in that. */
function wrappedValue(
  node: ts.Expression,
  method: string,
  width: number,
  analysis: Analysis,
): ts.Expression | undefined {
  const call = bare(node);
  if (!ts.isCallExpression(call) || wrappingWidth(call, analysis) !== width) return undefined;
  return calleeOf(call, analysis).name === method ? call.arguments[1] : undefined;
}

/** Returns the type that `asInt` or its kin, `Math.fround` or `Number(BigInt.asIntN(32, …))` casts to. */
export function castOf(node: ts.Node, analysis: Analysis): Primitive | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const { name, origin } = calleeOf(node, analysis);
  if (origin === 'java-lang') return PRIMITIVES.find((type) => CAST[type] === name);
  if (origin !== 'engine') return undefined;
  if (name === 'fround') return 'float';
  return name === 'Number' && wrappedValue(node.arguments[0], 'asIntN', 32, analysis) ? 'int' : undefined;
}

/** Returns the parts of `BigInt.asUintN(64, value) >> count`, which is Java's `>>>` for a count from 1n to 63n. */
export function unsignedShiftOf(
  node: ts.Node,
  analysis: Analysis,
): { value: ts.Expression; count: bigint } | undefined {
  if (!ts.isBinaryExpression(node) || operatorOf(node) !== '>>' || !ts.isBigIntLiteral(node.right)) return undefined;
  const value = wrappedValue(node.left, 'asUintN', 64, analysis);
  const count = BigInt(node.right.text.slice(0, -1));
  return value && count >= 1n && count <= 63n ? { value, count } : undefined;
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
