// Makes the nodes that Java implies and its source does not hold.
import type { ClassSymbol, ClassType, Constant, JavaType, MethodSymbol, VariableSymbol } from './symbols.js';
import type { Binary, Block, Call, Expression, MethodDeclaration, Span, Statement } from './tree.js';
import { lineageOf, ownType } from './types.js';

export const UNWRITTEN: Span = { start: 0, end: 0 };

export function isWritten({ start, end }: Span): boolean {
  return start < end;
}

export function variable(name: string, type: JavaType): VariableSymbol {
  return { kind: 'variable', name, type, modifiers: ['final'], isAdded: true };
}

export function literal(value: Constant | null, type: JavaType): Expression {
  return { ...UNWRITTEN, kind: 'literal', value, type };
}

export function local(symbol: VariableSymbol): Expression {
  return { ...UNWRITTEN, kind: 'local', symbol, type: symbol.type };
}

export function self(of: ClassSymbol): Expression {
  return { ...UNWRITTEN, kind: 'this', of, type: ownType(of) };
}

export function field(target: Expression | undefined, symbol: VariableSymbol): Expression {
  return { ...UNWRITTEN, kind: 'field', target, symbol, type: symbol.type };
}

export function binary(left: Expression, operator: string, right: Expression, type: JavaType): Binary {
  return { ...UNWRITTEN, kind: 'binary', left, operator, right, type };
}

export function call(target: Expression | undefined, method: MethodSymbol, args: Expression[]): Call {
  const { parameterTypes, returnType: type } = method;
  return { ...UNWRITTEN, kind: 'call', target, method, args, parameterTypes, type, isSpread: false, isSuper: false };
}

export function assignment(target: Expression, value: Expression): Statement {
  const expression: Expression = { ...UNWRITTEN, kind: 'assignment', target, value, type: target.type };
  return { ...UNWRITTEN, kind: 'expression', expression };
}

export function block(statements: Statement[]): Block {
  return { ...UNWRITTEN, kind: 'block', statements };
}

export function returning(value: Expression): Statement {
  return { ...UNWRITTEN, kind: 'return', value };
}

export function method(symbol: MethodSymbol, parameters: VariableSymbol[], body: Statement[]): MethodDeclaration {
  return { ...UNWRITTEN, kind: 'method', symbol, parameters, body: block(body) };
}

export function methodSymbol(
  owner: ClassSymbol,
  name: string,
  parameterTypes: JavaType[],
  returnType: JavaType,
  modifiers: string[] = [],
): MethodSymbol {
  const signature = { name, parameterTypes, returnType, typeParameters: [], isVarargs: false };
  return { kind: 'method', owner, modifiers, overrides: [], ...signature };
}

/** Returns the type of a final class of the JDK, such as `String`, which is known by its name alone. */
export function jdkType(name: string, anyClass: ClassSymbol): ClassType {
  const root = lineageOf(anyClass).at(-1) ?? anyClass;
  const simpleName = name.slice(name.lastIndexOf('.') + 1);
  const header = { name, simpleName, form: 'class', nesting: 'top', modifiers: ['public', 'final'] } as const;
  return ownType({
    ...header,
    modifiers: [...header.modifiers],
    typeParameters: [],
    interfaces: [],
    superclass: ownType(root),
  });
}

/** Returns a call of a static method of the JDK that takes primitives or `Object`s. */
export function jdkCall(
  anyClass: ClassSymbol,
  className: string,
  name: string,
  args: Expression[],
  result: JavaType,
): Expression {
  const owner = jdkType(className, anyClass).symbol;
  const object = ownType(lineageOf(anyClass).at(-1) ?? anyClass);
  const types = args.map(({ type }) => (type.kind === 'primitive' ? type : object));
  return call(undefined, methodSymbol(owner, name, types, result, ['public', 'static']), args);
}
