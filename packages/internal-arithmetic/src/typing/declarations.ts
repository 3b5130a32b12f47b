// The types of variables, parameters and fields: annotated, or else inferred.
import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { bare } from '../syntax/nodes.js';
import {
  arrayOf,
  type Bindings,
  copied,
  detached,
  elementOf,
  type MaybeType,
  NULL,
  primitiveName,
  UNBOUND,
  unionOf,
} from '../types/java-type.js';
import type { Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';
import { callbackParameterType } from './callbacks.js';
import { enumType } from './enums.js';
import { memberType } from './members.js';
import { resultType } from './results.js';

function destructuredType(element: ts.BindingElement, typing: Typing): MaybeType {
  const pattern = element.parent;
  const whole = (): MaybeType => typing.declaredType(pattern.parent, UNBOUND);
  if (ts.isObjectBindingPattern(pattern)) {
    if (element.dotDotDotToken) return undefined;
    const { checker } = typing;
    const name = (element.propertyName ?? element.name).getText();
    return memberType(checker.getTypeAtLocation(pattern).getProperty(name), whole, typing);
  }
  if (element.dotDotDotToken) return arrayOf(elementOf(whole()));
  const index = pattern.elements.indexOf(element);
  const source = !('type' in pattern.parent && pattern.parent.type) && pattern.parent.initializer;
  const literal = source && bare(source);
  if (!literal || !ts.isArrayLiteralExpression(literal) || literal.elements.some(ts.isSpreadElement)) {
    return elementOf(whole(), index);
  }
  return literal.elements[index] && detached(typing.typeOf(literal.elements[index]));
}

/** Returns the type of a default value, unless a caller may pass a wider one, such as 2.5 for `size = 10`. */
function defaultedType({ initializer }: ts.ParameterDeclaration, typing: Typing): MaybeType {
  const type = initializer && detached(typing.typeOf(initializer));
  if (type?.kind !== 'primitive') return type?.kind === 'null' ? undefined : type;
  return type.name === 'double' || type.name === 'long' ? type : undefined;
}

/** Returns the type of a declaration that has no annotation. */
export const inferredType = rememberedWithCycles((declaration: ts.Node, typing: Typing): MaybeType => {
  // Compiled declarations spell 2.0 as 2.
  if (declaration.getSourceFile().isDeclarationFile || typing.untypedVariables.has(declaration)) return undefined;
  if (ts.isBindingElement(declaration)) return copied(destructuredType(declaration, typing));
  if (ts.isShorthandPropertyAssignment(declaration)) return detached(typing.typeOf(declaration.name));
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent)) {
    return copied(elementOf(typing.typeOf(declaration.parent.parent.expression)));
  }
  if (ts.isParameter(declaration))
    return callbackParameterType(declaration, typing) ?? defaultedType(declaration, typing);
  const { initializer } = declaration as { initializer?: ts.Expression };
  const type = initializer && detached(typing.typeOf(initializer));
  return type?.kind === 'null' ? undefined : type;
});

/** Works out `Typing.declaredType`. */
export function typeOfDeclaration(declaration: ts.Node | undefined, bindings: Bindings, typing: Typing): MaybeType {
  if (!declaration) return undefined;
  if (ts.isEnumMember(declaration)) return enumType(declaration.parent, typing);
  if (ts.isSetAccessor(declaration)) return typing.declaredType(declaration.parameters[0], bindings);
  if (ts.isGetAccessor(declaration)) return resultType(declaration, bindings, typing);
  if (ts.isFunctionLike(declaration)) return { kind: 'anonymous', node: declaration, bindings };
  const { type: annotation, questionToken } = declaration as Partial<ts.PropertySignature>;
  if (!annotation) return inferredType(declaration, typing);
  const type = annotatedType(annotation, bindings, typing);
  if (ts.isParameter(declaration) && primitiveName(type) === 'byte') {
    // The annotation does not change what a Uint8Array hands to its callback.
    const given = callbackParameterType(declaration, typing);
    if (primitiveName(given) === 'byte') return given;
  }
  return questionToken ? unionOf([type, NULL]) : type;
}
