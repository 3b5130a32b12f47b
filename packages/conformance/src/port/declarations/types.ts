// From the syntax of a type to the shapes that it allows.
import type { Node } from '@babel/types';
import { ARRAY_KINDS, type ArrayKind } from '../array-kinds.js';
import { type Declared, type Shape, UNDECLARED } from '../declared.js';
import { type Definition, definitionOf, definitionWithin, importedBy, type Place, typeParametersOf } from './names.js';
import { pathOf } from './syntax.js';

/** Where a type is written. A function's own text belongs to no file, and so has no place. */
export interface Context {
  place?: Place;
  /** What the type parameters of the enclosing alias stand for. */
  bound?: ReadonlyMap<string, Declared>;
  /** The aliases that are being expanded, so that a recursive one ends. */
  expanding?: readonly Node[];
}

const BUFFER: ArrayKind = {
  name: 'Buffer',
  holds: ['byte'],
  from: (values: number[]) => Buffer.from(values),
  includes: (value) => Buffer.isBuffer(value),
};

const SCALARS = new Map<string, Shape>([
  ...['TSNumberKeyword', 'NumericLiteral', 'UnaryExpression'].map((type) => [type, { is: 'number' }] as const),
  ...['TSBigIntKeyword', 'BigIntLiteral'].map((type) => [type, { is: 'bigint' }] as const),
  ...['TSStringKeyword', 'StringLiteral', 'TemplateLiteral'].map((type) => [type, { is: 'string' }] as const),
  ...['TSBooleanKeyword', 'BooleanLiteral'].map((type) => [type, { is: 'boolean' }] as const),
]);

/** Returns the type that the language gives this name. */
function wellKnown(name: string, [first = UNDECLARED, second = UNDECLARED]: Declared[]): Declared | undefined {
  const kind = [...ARRAY_KINDS, BUFFER].find((it) => it.name === name);
  if (kind) return [{ is: 'typed', kind }];
  if (['Readonly', 'NonNullable', 'NoInfer'].includes(name)) return first;
  if (['Array', 'ReadonlyArray'].includes(name)) return [{ is: 'array', member: first }];
  if (['ArrayLike', 'Iterable'].includes(name)) return [{ is: 'iterable', member: first }];
  if (['Set', 'ReadonlySet'].includes(name)) return [{ is: 'set', member: first }];
  if (['Map', 'ReadonlyMap'].includes(name)) return [{ is: 'map', key: first, value: second }];
  return undefined;
}

function expandAlias({ file, node, aliased }: Definition, typeArguments: Declared[], outer: Context): Declared {
  const { expanding = [] } = outer;
  if (!aliased || expanding.includes(aliased)) return UNDECLARED;
  const bound = new Map<string, Declared>();
  const context = { place: { file, node }, bound, expanding: [...expanding, aliased] };
  if (node.type === 'TSTypeAliasDeclaration') {
    typeParametersOf(node).forEach((parameter, at) => {
      bound.set(parameter.name, typeArguments[at] ?? declaredBy(parameter.default, context));
    });
  }
  return declaredBy(aliased, context);
}

function declaredByName(
  path: string[],
  found: Definition | undefined,
  typeArguments: Node[],
  context: Context,
): Declared {
  const given = typeArguments.map((type) => declaredBy(type, context));
  if (found?.aliased) return expandAlias(found, given, context);
  const name = path[path.length - 1];
  return (found ? undefined : wellKnown(name, given)) ?? [{ is: 'named', name }];
}

/** Returns what a type, or an annotation that holds one, declares. */
export function declaredBy(type: Node | null | undefined, context: Context): Declared {
  if (!type) return UNDECLARED;
  const { place, bound } = context;
  const inner = (node: Node): Declared => declaredBy(node, context);
  switch (type.type) {
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return [];
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSOptionalType':
      return inner(type.typeAnnotation);
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? inner(type.typeAnnotation) : UNDECLARED;
    case 'TSLiteralType':
      return inner(type.literal);
    case 'TSUnionType':
      return type.types.flatMap(inner);
    case 'TSIntersectionType':
      // The other parts of a branded type say nothing of the value.
      return type.types.map(inner).find(([shape]) => shape && !['unknown', 'named'].includes(shape.is)) ?? UNDECLARED;
    case 'TSArrayType':
      return [{ is: 'array', member: inner(type.elementType) }];
    case 'TSTupleType':
      return [{ is: 'array', member: type.elementTypes.flatMap(inner) }];
    case 'TSNamedTupleMember':
      return inner(type.elementType);
    case 'TSRestType':
      return inner(type.typeAnnotation).flatMap((shape) => ('member' in shape ? shape.member : UNDECLARED));
    case 'TSTypeReference': {
      const path = pathOf(type.typeName) ?? [];
      const found = place && definitionOf(path, place);
      return bound?.get(path.join('.')) ?? declaredByName(path, found, type.typeParameters?.params ?? [], context);
    }
    case 'TSImportType': {
      const path = (type.qualifier && pathOf(type.qualifier)) ?? ['default'];
      const found = place && definitionWithin(importedBy(place.file, type.argument.value), path);
      return declaredByName(path, found, type.typeParameters?.params ?? [], context);
    }
    default: {
      const scalar = SCALARS.get(type.type);
      return scalar ? [scalar] : UNDECLARED;
    }
  }
}

function declaredByConstant(path: string[], { place, expanding = [] }: Context): Declared {
  const found = place && definitionOf(path, place);
  if (found?.node.type !== 'VariableDeclarator' || expanding.includes(found.node)) return UNDECLARED;
  const { id, init } = found.node;
  const context = { place: found, expanding: [...expanding, found.node] };
  if (id.type === 'Identifier' && id.typeAnnotation) return declaredBy(id.typeAnnotation, context);
  return init ? declaredByValue(init, context) : UNDECLARED;
}

/** Returns the type that a parameter takes from its default value. */
export function declaredByValue(value: Node, context: Context): Declared {
  switch (value.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return declaredBy(value.typeAnnotation, context);
    case 'NewExpression':
    case 'CallExpression': {
      const [name = '', factory = 'from'] = pathOf(value.callee) ?? [];
      const given = (value.typeParameters?.params ?? []).map((type: Node) => declaredBy(type, context));
      const made = ['from', 'of', 'alloc'].includes(factory) ? wellKnown(name, given) : undefined;
      return made && (made[0]?.is === 'typed' || given.length > 0) ? made : UNDECLARED;
    }
    case 'ArrayExpression': {
      const [first] = value.elements;
      return first ? [{ is: 'array', member: declaredByValue(first, context) }] : UNDECLARED;
    }
    case 'Identifier':
    case 'MemberExpression':
      return declaredByConstant(pathOf(value) ?? [''], context);
    default:
      return declaredBy(value, context);
  }
}
