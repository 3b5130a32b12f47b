// What a port declares for a parameter, and the form in which a Java value therefore reaches it.
import { unboxed } from '@java-numerics/internal-jdk/calls';
import { ARRAY_KINDS, type ArrayKind, exactKind } from './array-kinds.js';
import { BOXES, type Style } from './style.js';

export type Shape =
  | { is: 'unknown' | 'number' | 'bigint' | 'string' | 'boolean' }
  /** A class, an interface, or any other name that leads to no alias. */
  | { is: 'named'; name: string }
  | { is: 'typed'; kind: ArrayKind }
  /** An `iterable` is a type that both plain and typed arrays have, such as `ArrayLike`. */
  | { is: 'array' | 'iterable' | 'set'; member: Declared }
  | { is: 'map'; key: Declared; value: Declared };

/** The members of a union, without `null` and `undefined`. */
export type Declared = readonly Shape[];

export const UNDECLARED: Declared = [{ is: 'unknown' }];

/** How an array of primitives, boxes or strings is held. */
export interface ArrayForm {
  /** A plain array has none. */
  kind?: ArrayKind;
  /** Whether a plain array holds its chars as codes. */
  hasCodes?: boolean;
  /** For an array of a box type. Where nothing is declared, it is made of boxes, and may hold either. */
  boxing?: Boxing;
}

export type Boxing = 'box' | 'primitive';

/** Returns how the port declares a value of a box type such as `Integer`, unless it takes both forms or says nothing. */
export function boxingFor(declared: Declared, type: string): Boxing | undefined {
  if (!Object.hasOwn(BOXES, type) || declared.some(({ is }) => is === 'unknown')) return undefined;
  const takesPrimitive = declared.some(({ is }) => is === (type === 'Long' ? 'bigint' : 'number'));
  const takesBox = declared.some((shape) => shape.is === 'named' && [type, 'JavaNumber'].includes(shape.name));
  if (takesPrimitive === takesBox) return undefined;
  return takesBox ? 'box' : 'primitive';
}

/** Whether a `char` is passed as its code: the port takes a number, and nothing that may be a string. */
export function wantsCode(declared: Declared): boolean {
  const takes = (is: Shape['is']): boolean => declared.some((shape) => shape.is === is);
  return takes('number') && !takes('string') && !takes('unknown');
}

/** Returns what is declared for the member at `index` of a container. A map's are key, value, key... */
export function declaredMember(declared: Declared, isMap: boolean, index: number): Declared {
  const members = declared.flatMap((shape) => {
    if (shape.is === 'unknown') return UNDECLARED;
    if (shape.is === 'map') return isMap ? [shape.key, shape.value][index % 2] : [];
    return 'member' in shape && !isMap ? shape.member : [];
  });
  return members.every(({ is }) => is === 'unknown') ? UNDECLARED : members;
}

function declaredKinds(declared: Declared, element: string): ArrayKind[] {
  const kinds = declared.flatMap((shape) =>
    shape.is === 'typed' && shape.kind.holds.includes(element) ? [shape.kind] : [],
  );
  const nearest = ARRAY_KINDS.filter((kind) => kinds.includes(kind));
  return [...new Set([...nearest, ...kinds])];
}

/** Returns the forms that the port declares for an array, the nearest to Java's first. */
export function declaredForms(declared: Declared, element: string): ArrayForm[] {
  const typed = declaredKinds(declared, element);
  const member = declaredMember(declared, false, 0);
  const hasCodes = unboxed(element) === 'char' && wantsCode(member);
  const boxing = boxingFor(member, element);
  const takesPlain = declared.some(({ is }) => is === 'array' || (is === 'iterable' && (hasCodes || boxing)));
  // In `number[] | Float64Array`, the typed array is there for an overload that takes a `double[]`.
  const ofSameWidth = typed.filter(({ holds }) => holds[0] === element);
  const others = typed.filter((kind) => !ofSameWidth.includes(kind));
  const asForm = (kind: ArrayKind): ArrayForm => ({ kind });
  return [...ofSameWidth.map(asForm), ...(takesPlain ? [{ hasCodes, boxing }] : []), ...others.map(asForm)];
}

/** Returns the form in which an array is made for the port. The style decides only where nothing is declared. */
export function formFor(declared: Declared, element: string, { typedArrays, typedChars }: Style): ArrayForm {
  const [nearest] = declaredForms(declared, element);
  if (nearest) return nearest;
  const isTyped = element === 'byte' || (typedArrays === true && (element !== 'char' || typedChars === true));
  return { kind: isTyped ? exactKind(element) : undefined };
}

export function hasForm(array: unknown, { kind, hasCodes = false, boxing }: ArrayForm, element: string): boolean {
  if (kind) return kind.includes(array);
  if (!Array.isArray(array)) return false;
  if (boxing) return array.every((item) => item == null || (typeof item === 'object') === (boxing === 'box'));
  return unboxed(element) !== 'char' || !array.some((item) => typeof item === (hasCodes ? 'string' : 'number'));
}
