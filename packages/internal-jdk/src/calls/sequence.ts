// A case is the fields before its arrow: the arguments of its operation, or a sequence of calls with their signatures.
import { InputError } from '../input-error.js';
import { containerKind, membersOf } from './container.js';
import { needsVersion2, type Operation, parseOperation, unknownType } from './operation.js';
import { excerpt } from './text.js';
import { canonicalValue, fitsType, isVersion2Token, OBJECT } from './token.js';

export interface Call {
  operation: Operation;
  args: string[];
  /** The call only looks, so the case still holds for a port that lacks it. */
  observes?: boolean;
}

const THEN = ';';
const THEN_OBSERVE = '?';
const SIGNATURE_START = /^(?:[\w$]*[.#]|(?:value|item|take):)/;

/** Returns the token for the result of the call at `index`, which counts from 0 where tokens count from 1. */
export function referenceTo(index: number): string {
  return `$${index + 1}`;
}

function leavesOf(token: string): string[] {
  return containerKind(token) ? membersOf(token).flatMap(leavesOf) : [token];
}

/** Returns the indexes of the calls whose results these arguments use. */
export function referencesIn(args: readonly string[]): number[] {
  return args
    .filter((token) => token.includes('$'))
    .flatMap(leavesOf)
    .flatMap((leaf) => (leaf.startsWith('$') ? [Number(leaf.slice(1)) - 1] : []));
}

export function isSequence(fields: readonly string[]): boolean {
  return fields.length > 0 && SIGNATURE_START.test(fields[0]);
}

/** Returns the calls of a case of `operation`. */
export function callsOf(operation: Operation, fields: string[]): Call[] {
  return isSequence(fields) ? parseCalls(fields) : [{ operation, args: fields }];
}

/** Reads fields that start with a signature, as those of a request do. */
export function parseCalls(fields: readonly string[]): Call[] {
  const calls: Call[] = [];
  for (let start = 0, end = 1; start <= fields.length; start = ++end, end++) {
    while (end < fields.length && fields[end] !== THEN && fields[end] !== THEN_OBSERVE) end++;
    const call = { operation: parseOperation(fields[start] ?? ''), args: fields.slice(start + 1, end) };
    calls.push(fields[start - 1] === THEN_OBSERVE ? { ...call, observes: true } : call);
  }
  return calls;
}

/** Returns the fields of a case of `operation`: bare arguments if it is that one call, and otherwise a sequence. */
export function fieldsOf(operation: Operation, calls: readonly Call[]): string[] {
  if (calls.length === 1 && calls[0].operation.signature === operation.signature) return calls[0].args;
  return calls
    .flatMap(({ operation, args, observes }) => [observes ? THEN_OBSERVE : THEN, operation.signature, ...args])
    .slice(1);
}

/** Whether version 1 of the format and the protocol can hold this case. */
export function fitsVersion1(operation: Operation, fields: readonly string[]): boolean {
  return !needsVersion2(operation) && !isSequence(fields) && !fields.some(isVersion2Token);
}

/** Checks the arguments of the call at `index`, and returns them in their canonical spelling. */
export function canonicalArguments({ operation, args }: Call, index: number): string[] {
  const { argumentTypes } = operation;
  if (args.length !== argumentTypes.length) {
    throw new InputError(`expected ${argumentTypes.length} arguments, found ${args.length}`);
  }
  return argumentTypes.map((type, at) => {
    const token = canonicalValue(args[at]);
    const fail = (cause: string): never => {
      throw new InputError(`argument ${at + 1}, ${excerpt(token)}, ${cause}`);
    };
    if (!fitsType(token, type)) fail(`is no ${type}`);
    if (!isVersion2Token(token)) return token;
    if (leavesOf(token).includes(OBJECT)) fail('must name its object by the call that gave it, as in $1');
    return referencesIn([token]).every((earlier) => earlier < index) ? token : fail('names no earlier call');
  });
}

/** Throws an `InputError` if a type of the operation does not exist. */
export function checkTypes(operation: Operation): void {
  const unknown = unknownType(operation);
  if (unknown !== undefined) throw new InputError(`unknown type ${excerpt(unknown)}`);
}
