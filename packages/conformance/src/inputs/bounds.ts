// The option --arg: `scale=-2..10`, `round.2=0..4` or `price.currency=EUR,USD`.
import type { Limit } from '@java-numerics/internal-explorer';
import { excerpt, INTEGER_BITS, type Operation, unboxed, withoutOptional } from '@java-numerics/internal-jdk/calls';
import { InputError, messageOf, readingAt } from '@java-numerics/internal-jdk/input-error';
import { isNamedBy, parameterTypes } from './inputs-file.js';
import { DECIMAL, parseValue, parseWord, splitList } from './plain-value.js';

/** A limit on one argument. Its index counts a receiver too. */
export type Bound = { operation: Operation; index: number } & Limit;

interface Member {
  operation: Operation;
  parameterNames: string[];
}

const LONGEST = 10_000;

function rangeFor(range: [string, string], type: string): Limit {
  const hasLength = /^(String|CharSequence|(List|Collection|Iterable|Set|Map)<.*>|.*\[\])$/.test(type);
  const isNumber = unboxed(type) in INTEGER_BITS || /^(double|float|Big\w+)$/.test(unboxed(type));
  if (!hasLength && !isNumber) throw new InputError(`a ${type} has no range; list its values`);
  for (const end of range) parseValue(end, hasLength ? 'int' : type);
  const [least, greatest] = range.map((end) => (/^-?\d+$/.test(end) ? BigInt(end) : Number(end)));
  if (least > greatest) throw new InputError('the range is empty');
  if (hasLength && (least < 0 || least > LONGEST)) throw new InputError(`a least length is from 0 to ${LONGEST}`);
  return { range };
}

function limitFor(text: string, type: string): Limit {
  const ends = text.split('..').map((end) => end.trim());
  if (ends.length === 2 && ends.every((end) => DECIMAL.test(end)))
    return rangeFor([ends[0], ends[1]], withoutOptional(type));
  return { values: splitList(text).map((word) => parseWord(word, type)) };
}

function parseBound(option: string, members: Member[]): Bound[] {
  const [, method, parameter, limit] = /^(?:([^=]+)\.)?([^.=]+)=(.*\S.*)$/s.exec(option) ?? [];
  if (parameter === undefined) throw new InputError('expected [METHOD.]PARAMETER=LEAST..GREATEST or =VALUE,VALUE');
  const candidates = members.filter(({ operation }) => method === undefined || isNamedBy(operation, method));
  if (candidates.length === 0) throw new InputError(`there is no method ${excerpt(method)}`);

  const misfits: string[] = [];
  const bounds = candidates.flatMap(({ operation, parameterNames }) => {
    const types = parameterTypes(operation);
    const at = /^\d+$/.test(parameter) ? Number(parameter) - 1 : parameterNames.indexOf(parameter);
    if (at < 0 || at >= types.length) return [];
    try {
      return [{ operation, index: at + operation.argumentTypes.length - types.length, ...limitFor(limit, types[at]) }];
    } catch (error) {
      misfits.push(`${operation.member}: ${messageOf(error)}`);
      return [];
    }
  });
  if (bounds.length > 0) return bounds;
  const names = [...new Set(candidates.flatMap(({ parameterNames }) => parameterNames))].join(', ');
  const known = names === '' ? 'the class files name none' : `the names are ${names}`;
  throw new InputError(misfits.join('; ') || `there is no such parameter: ${known}, and positions count from 1`);
}

/** Returns the bounds that these options put on the members. An option goes to every parameter that it names and fits. */
export function parseBounds(options: string[], members: Member[]): Bound[] {
  return options.flatMap((option) => readingAt(`--arg ${excerpt(option)}`, () => parseBound(option, members)));
}
