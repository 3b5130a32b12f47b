import { type Answer, type Target, UNSUPPORTED } from '../check/target.js';
import type { Operation } from '../format/operation.js';
import { messageOf } from '../input-error.js';
import { decodeValue, encodeThrown, encodeValue } from './values.js';

export interface Implementation {
  call(args: unknown[]): unknown;
  /** Whether a primitive may stand for a boxed result. */
  autobox: boolean;
}

/** JavaScript code that implements some operations. */
export type Port = (operation: Operation) => Implementation | undefined;

export function answerWith(implementation: Implementation | undefined, operation: Operation, args: string[]): Answer {
  if (!implementation) return UNSUPPORTED;
  try {
    const values = args.map(decodeValue);
    let result: unknown;
    try {
      result = implementation.call(values);
    } catch (error) {
      return encodeThrown(error);
    }
    return encodeValue(result, operation.resultType, implementation.autobox);
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function inProcess(port: Port): Target {
  return {
    supports: (operation) => port(operation) !== undefined,
    ask(operation, calls) {
      const implementation = port(operation);
      return Promise.resolve(calls.map((args) => answerWith(implementation, operation, args)));
    },
    close() {},
  };
}
