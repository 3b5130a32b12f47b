import {
  atRelease,
  type Call,
  canonicalArguments,
  containerToken,
  fieldsOf,
  isFlatArray,
  memberType,
  type Operation,
  parseOperation,
  referenceTo,
} from '@java-numerics/internal-jdk/calls';
import { readingAt } from '@java-numerics/internal-jdk/input-error';
import { type Literal, tokenOf } from '../inputs/literal.js';

/** A finished token, such as the result of an earlier call, or a box among the members of an `Object[]`. */
export interface Value {
  token: string;
  type: string;
}

export type Argument = Literal | Value | Argument[];

function tokenFor(argument: Argument, type: string): string {
  if (!Array.isArray(argument))
    return typeof argument === 'object' && argument ? argument.token : tokenOf(argument, type);
  if (isFlatArray(type)) return tokenOf(argument as Literal[], type);
  return containerToken(
    'List',
    argument.map((member, at) => tokenFor(member, memberType(type, at))),
  );
}

/** Returns a literal as a value of its own type, for where Java takes an `Object`: `typed('Integer', 5)`. */
export function typed(type: string, argument: Argument): Value {
  return { token: tokenFor(argument, type), type };
}

/** Writes down the calls of one case. Each method returns the call's result, for later calls to use. */
export class Script {
  private readonly calls: Call[] = [];

  /** Calls the member with this signature. An instance method takes its receiver first. */
  call(member: Operation | string, ...args: Argument[]): Value {
    const operation = typeof member === 'string' ? parseOperation(member) : atRelease(member, undefined);
    const tokens = args.map((argument, at) => tokenFor(argument, operation.argumentTypes[at] ?? 'Object'));
    const index = this.calls.length;
    const checked = readingAt(operation.signature, () => canonicalArguments({ operation, args: tokens }, index));
    this.calls.push({ operation, args: checked });
    return { token: referenceTo(index), type: operation.resultType };
  }

  /** As `call`, for an accessor that changes nothing, and that a port may lack. */
  observe(member: Operation | string, ...args: Argument[]): Value {
    const result = this.call(member, ...args);
    this.calls[this.calls.length - 1].observes = true;
    return result;
  }

  /** Names an array or a list, so that `show` can see how a call changed it. */
  value(type: string, argument: Argument): Value {
    return this.call(`value:${type}`, argument);
  }

  show(value: Value): Value {
    return this.observe(`value:${value.type}`, value);
  }

  /** Takes the next values of a stream as an array, such as an `int[]`. */
  take(arrayType: string, stream: Value, count: number): Value {
    return this.call(`take:${arrayType}`, stream, count);
  }

  /** Returns the fields of the case, or `undefined` if no call was written. Throws if none is of `subject`. */
  fieldsFor(subject: Operation): string[] | undefined {
    const plain = atRelease(subject, undefined);
    if (this.calls.length === 0) return undefined;
    if (this.calls.some(({ operation }) => operation.signature === plain.signature)) return fieldsOf(plain, this.calls);
    throw new Error(`a sequence for ${subject.signature} never calls it`);
  }
}
