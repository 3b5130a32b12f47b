// A shape as a TypeScript type.
import { isNullable, plainOf, type Shape, withoutNull } from '../analysis/shapes/shape.js';
import type { Signature } from '../analysis/shapes/shape-table.js';
import type { ClassSymbol, MethodSymbol, Primitive, TypeVariable } from '../java/symbols.js';
import type { Expression } from '../java/tree.js';
import { classOf } from '../java/types.js';
import { isFunctionType, jdkTypeOf, TYPED_ARRAYS } from '../jdk/types.js';
import { present } from '../lookup.js';
import type { Scope } from './scope.js';

const UNKNOWN = 'unknown';

export function primitiveText(name: Primitive, scope: Scope): string {
  return name === 'boolean' ? name : scope.library(`lang.${name}`, false);
}

/** Returns the typed array that holds the elements of an array's shape, if one does. */
export function typedArrayOf({ type }: Shape): string | undefined {
  return type.kind === 'array' && type.element.kind === 'primitive' ? TYPED_ARRAYS[type.element.name] : undefined;
}

export function typeArgumentsText(parts: Shape[], scope: Scope): string {
  return parts.length > 0 ? `<${parts.map((part) => typeText(part, scope)).join(', ')}>` : '';
}

/** Returns names for the parameters of a method that may have no source. */
export function parameterNamesOf(method: MethodSymbol, scope: Scope): string[] {
  const declared = scope.plan.sources.methodOf(method)?.parameters;
  const count = method.parameterTypes.length;
  return (
    declared?.map((it) => scope.nameOf(it)) ??
    method.parameterTypes.map((_, at) => (count === 1 ? 'value' : String.fromCharCode(0x61 + at)))
  );
}

export function functionTypeText(method: MethodSymbol, { parameters, result }: Signature, scope: Scope): string {
  const names = parameterNamesOf(method, scope);
  return `(${parameters.map((it, at) => `${names[at]}: ${typeText(it, scope)}`).join(', ')}) => ${typeText(result, scope)}`;
}

function classText(shape: Shape, symbol: ClassSymbol, scope: Scope): string {
  const { sources, shapes } = scope.plan;
  if (!sources.isExternal(symbol)) {
    // A bound that names its own class again, as in `Node<T extends Node<T>>`, has no end that could be written.
    const isEndless = shape.parts.length < sources.typeParametersOf(symbol).length;
    return (
      scope.classType(symbol) +
      (isEndless
        ? `<${sources
            .typeParametersOf(symbol)
            .map(() => 'never')
            .join(', ')}>`
        : typeArgumentsText(shape.parts, scope))
    );
  }
  if (isFunctionType(symbol)) {
    const method = present(symbol.functionalMethod);
    return `(${functionTypeText(method, shapes.signatureIn(shape, method), scope)})`;
  }
  const mapped = jdkTypeOf(symbol);
  const text = (mapped?.text ?? '').replace(/\$(\d)/g, (_, at: string) =>
    shape.parts[Number(at)] ? typeText(shape.parts[Number(at)], scope) : UNKNOWN,
  );
  return (mapped?.export ? scope.classType(symbol) : '') + text || UNKNOWN;
}

function nonNullText(shape: Shape, scope: Scope): string {
  const { type } = shape;
  const plain = plainOf(shape);
  if (plain) return primitiveText(plain, scope);
  if (type.kind === 'array') return typedArrayOf(shape) ?? `(${typeText(shape.parts[0], scope)})[]`;
  if (type.kind === 'variable') {
    if (!scope.plan.sources.isOfConstructor(type)) return scope.nameOfTypeVariable(type);
    // A TypeScript constructor has no type parameters.
    return typeText(scope.plan.shapes.fresh({ kind: 'class', symbol: present(classOf(type)), args: [] }), scope);
  }
  if (type.kind === 'class') return classText(shape, type.symbol, scope);
  return type.kind === 'void' ? 'void' : UNKNOWN;
}

export function typeText(shape: Shape, scope: Scope): string {
  if (shape.type.kind === 'null') return 'null';
  const text = nonNullText(shape, scope);
  return isNullable(shape) && text !== UNKNOWN && text !== 'void' ? `${text} | null` : text;
}

export function isUnknownType(shape: Shape, scope: Scope): boolean {
  const symbol = shape.type.kind === 'class' ? shape.type.symbol : undefined;
  return (
    symbol !== undefined &&
    scope.plan.sources.isExternal(symbol) &&
    (jdkTypeOf(symbol)?.text ?? (jdkTypeOf(symbol) ? '' : UNKNOWN)) === UNKNOWN
  );
}

/** Returns the declaration of type parameters. A bound that says nothing in TypeScript is left out. */
export function typeParametersText(variables: TypeVariable[], scope: Scope): string {
  const { shapes, sources } = scope.plan;
  const saysSomething = (bound: Shape): boolean => {
    const symbol = classOf(bound.type);
    return bound.type.kind === 'variable' || !symbol || !sources.isExternal(symbol) || !isUnknownType(bound, scope);
  };
  const names = variables.map((variable) => scope.nameOfTypeVariable(variable));
  const declarations = variables.map((variable, at) => {
    const bounds = shapes
      .boundsOf(variable)
      .filter(saysSomething)
      .map((bound) => typeText(withoutNull(bound), scope));
    return bounds.length > 0 ? `${names[at]} extends ${bounds.join(' & ')}` : names[at];
  });
  return variables.length > 0 ? `<${declarations.join(', ')}>` : '';
}

/** Writes `name: type = value`, without the type where a `new` says it already. */
export function annotated(name: string, type: string, value: string | undefined, node?: Expression): string {
  if (value === undefined) return `${name}: ${type}`;
  const isMade = node?.kind === 'new' && value.startsWith(`new ${type}(`);
  return isMade ? `${name} = ${value}` : `${name}: ${type} = ${value}`;
}

/** Returns the value that Java starts a field or an element at. */
export function defaultValueOf({ type }: Shape): string {
  if (type.kind !== 'primitive') return 'null';
  const values: Partial<Record<Primitive, string>> = { boolean: 'false', char: "'\\0'", long: '0n' };
  return values[type.name] ?? '0';
}
