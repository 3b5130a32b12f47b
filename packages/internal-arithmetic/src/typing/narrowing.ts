// What is left of a union such as `int | int[]` after a test such as `Array.isArray`.
import ts from 'typescript';
import { nameOf } from '../syntax/symbols.js';
import { type MaybeType, TYPED_ARRAYS, unionOf } from '../types/java-type.js';
import type { Typing } from '../types/typing.js';

const { TypeFlags } = ts;

/** Returns whether a value that the checker knows as `type` can be the `member` of a union. */
function canBe(member: NonNullable<MaybeType>, type: ts.Type): boolean {
  const has = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
  if (member.kind === 'string') return has(TypeFlags.StringLike);
  if (member.kind === 'boolean') return has(TypeFlags.BooleanLike);
  if (member.kind === 'primitive') {
    if (member.isText) return has(TypeFlags.StringLike);
    return has(member.name === 'long' ? TypeFlags.BigIntLike : TypeFlags.NumberLike);
  }
  if (!has(TypeFlags.Object | TypeFlags.Intersection)) return false;
  // Only the typed arrays are told apart, since any other class may be a subclass of the member.
  const symbol = type.getSymbol();
  const names = [member.kind === 'object' ? member.name : '', symbol ? nameOf(symbol) : ''];
  const isBuffer = names.includes('Buffer') && names.includes('Uint8Array');
  return !symbol || isBuffer || names[0] === names[1] || !names.some((name) => TYPED_ARRAYS.has(name));
}

/** Returns the members of a union that an expression can still be where it stands, if that is known. */
export function narrowed(node: ts.Expression, members: readonly MaybeType[], { checker }: Typing): MaybeType {
  if (members.includes(undefined)) return undefined;
  const here = checker.getTypeAtLocation(node);
  const present = here.getNonNullableType();
  const possible = present.isUnion() ? present.types : [present];
  const left = members.filter((member) => member && possible.some((type) => canBe(member, type)));
  const type = left.length > 0 ? unionOf(left) : undefined;
  return type?.kind === 'primitive' && here !== present ? { ...type, nullable: true } : type;
}
