// The types of variables, parameters, fields and results: annotated, or else inferred.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { callbackParameterType } from '../calls/callbacks.js';
import { bare, hasModifier, operatorOf, writerOf } from '../syntax/nodes.js';
import { originOf } from '../syntax/symbols.js';
import { reassignedIn, writesTo } from '../syntax/writes.js';
import { annotatedType, indexedType, memberBindings } from './annotations.js';
import { primitiveOf, typeOf } from './expressions.js';
import {
  agreed,
  arrayOf,
  type Bindings,
  detached,
  elementOf,
  type MaybeType,
  NULL,
  primitive,
  primitiveName,
  UNBOUND,
  unionOf,
} from './java-type.js';
import { widensTo } from './primitives.js';

const BUILT_IN_INTS = new Set(['length', 'size', 'byteLength', 'byteOffset']);

/** Returns the type of a variable, a parameter, a field or an accessor. */
export function declaredType(declaration: ts.Node | undefined, bindings: Bindings, analysis: Analysis): MaybeType {
  if (!declaration) return undefined;
  if (ts.isSetAccessor(declaration)) return declaredType(declaration.parameters[0], bindings, analysis);
  if (ts.isGetAccessor(declaration)) return resultType(declaration, bindings, analysis);
  if (ts.isFunctionLike(declaration)) return { kind: 'anonymous', node: declaration, bindings };
  const { type: annotation, questionToken } = declaration as Partial<ts.PropertySignature>;
  if (!annotation) return inferredType(declaration, analysis);
  const type = annotatedType(annotation, bindings, analysis);
  if (ts.isParameter(declaration) && primitiveName(type) === 'byte') {
    // The annotation does not change what a Uint8Array hands to its callback.
    const given = callbackParameterType(declaration, analysis);
    if (primitiveName(given) === 'byte') return given;
  }
  return questionToken ? unionOf([type, NULL]) : type;
}

/** Returns the type of the member `symbol`, or of `name` in a record, on a value of the type `owner()`. */
export function memberType(symbol: ts.Symbol | undefined, owner: () => MaybeType, analysis: Analysis): MaybeType {
  const declarations = symbol?.declarations ?? [];
  if (!symbol || declarations.length === 0 || ts.isIndexSignatureDeclaration(declarations[0])) {
    return symbol?.name === 'length' ? primitive('int') : indexedType(owner(), analysis);
  }
  if (BUILT_IN_INTS.has(symbol.name) && originOf(declarations[0], analysis) === 'engine') return primitive('int');
  const bindings = memberBindings(owner, analysis);
  if (symbol.valueDeclaration) return declaredType(symbol.valueDeclaration, bindings, analysis);
  // A member of a union of object types.
  return agreed(declarations.map((declaration) => declaredType(declaration, bindings, analysis)));
}

function destructuredType(element: ts.BindingElement, analysis: Analysis): MaybeType {
  const pattern = element.parent;
  const whole = (): MaybeType => declaredType(pattern.parent, UNBOUND, analysis);
  if (ts.isObjectBindingPattern(pattern)) {
    if (element.dotDotDotToken) return undefined;
    const { checker } = analysis;
    const name = (element.propertyName ?? element.name).getText();
    return memberType(checker.getTypeAtLocation(pattern).getProperty(name), whole, analysis);
  }
  if (element.dotDotDotToken) return arrayOf(elementOf(whole()));
  const index = pattern.elements.indexOf(element);
  const source = !('type' in pattern.parent && pattern.parent.type) && pattern.parent.initializer;
  const literal = source && bare(source);
  if (!literal || !ts.isArrayLiteralExpression(literal) || literal.elements.some(ts.isSpreadElement)) {
    return elementOf(whole(), index);
  }
  return literal.elements[index] && detached(typeOf(literal.elements[index], analysis));
}

/** A variable that a typed array filled is no part of the array, but holds its unsigned values. */
function copied(type: MaybeType): MaybeType {
  return type?.kind === 'primitive' ? { ...type, stored: false } : type;
}

const inferredType = rememberedWithCycles((declaration: ts.Node, analysis): MaybeType => {
  // Compiled declarations spell 2.0 as 2.
  if (declaration.getSourceFile().isDeclarationFile || analysis.untypedVariables.has(declaration)) return undefined;
  if (ts.isBindingElement(declaration)) return copied(destructuredType(declaration, analysis));
  if (ts.isShorthandPropertyAssignment(declaration)) return detached(typeOf(declaration.name, analysis));
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent)) {
    return copied(elementOf(typeOf(declaration.parent.parent.expression, analysis)));
  }
  // A default value does not say what else may be passed.
  if (ts.isParameter(declaration)) return callbackParameterType(declaration, analysis);
  if (ts.isEnumMember(declaration)) return undefined;
  const { initializer } = declaration as { initializer?: ts.Expression };
  const type = initializer && detached(typeOf(initializer, analysis));
  return type?.kind === 'null' ? undefined : type;
});

function returnedExpressions(node: ts.Node, found: ts.Expression[] = []): ts.Expression[] {
  if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
  else if (!ts.isExpression(node) && !ts.isFunctionLike(node)) {
    ts.forEachChild(node, (child) => void returnedExpressions(child, found));
  }
  return found;
}

const inferredResult = rememberedWithCycles((signature: ts.SignatureDeclaration, analysis): MaybeType => {
  const { body, asteriskToken } = signature as ts.FunctionLikeDeclaration;
  if (!body || asteriskToken) return undefined;
  const results = ts.isBlock(body) ? returnedExpressions(body) : [body];
  const type = results.length > 0 ? unionOf(results.map((it) => detached(typeOf(it, analysis)))) : undefined;
  return hasModifier(signature, ts.ModifierFlags.Async) ? { kind: 'object', name: 'Promise', args: [type] } : type;
});

/** Returns the type that a function returns. */
export function resultType(signature: ts.SignatureDeclaration, bindings: Bindings, analysis: Analysis): MaybeType {
  return signature.type ? annotatedType(signature.type, bindings, analysis) : inferredResult(signature, analysis);
}

function outgrowsItsType(variable: ts.Declaration, analysis: Analysis): boolean {
  const type = primitiveName(inferredType(variable, analysis));
  if (!type) return false;
  return writesTo(variable, analysis).some((target) => {
    const writer = writerOf(target);
    if (!writer || !ts.isBinaryExpression(writer) || bare(writer.left) !== target) return false;
    const value = primitiveOf(writer.right, analysis);
    if (operatorOf(writer) === '**=' || !value) return true;
    // An int constant may be assigned to a byte. A compound assignment casts, but only a variable can be Java's `var`.
    const casts = operatorOf(writer) !== '=' && ts.isVariableDeclaration(variable);
    return !casts && !widensTo(value, type) && value !== 'int';
  });
}

/**
 * Takes the type from each unannotated variable that is later given a value of an unknown or a wider type. javac would
 * refuse that code, so `let total = 0` was no int.
 */
export function settleVariables(file: ts.SourceFile, analysis: Analysis): void {
  const unannotated = reassignedIn(file, analysis).filter((it) => !(it as Partial<ts.VariableDeclaration>).type);
  for (;;) {
    const outgrown = unannotated.filter((variable) => outgrowsItsType(variable, analysis));
    if (outgrown.length === 0) return;
    for (const variable of outgrown) analysis.untypedVariables.add(variable);
    analysis.answers.clear();
  }
}
