// Plays a case against JavaScript code.
import { type Call, callsOf, type Operation, quote, referencesIn, SKIPPED } from '@java-numerics/internal-jdk/calls';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import { type Answer, causeIn, isError, isUnsupported, type Target, unsupported } from '../check/target.js';
import { decodeValue } from './decode.js';
import { encodeThrown, encodeValue, firstOf } from './encode.js';
import type { Style } from './style.js';

/** An instance's member gets its receiver first. */
export type Callable = (args: unknown[]) => unknown;

export interface Missing {
  /** Says what was sought. */
  missing: string;
}

/** JavaScript code that implements some operations. */
export interface Port {
  /** `calls` are those of the whole case. */
  implementationOf(operation: Operation, receiver?: unknown, calls?: Call[]): Callable | Missing;
  /** The first is used, unless the port throws a `TypeError` with it and none with a later one. */
  styles: Style[];
}

const NO_VALUE = Symbol('no value');

function itemOf([container, key]: unknown[]): unknown {
  if (!(container instanceof Map)) return firstOf(container, Number(key) + 1)[Number(key)];
  // The key's type is not declared, so it comes as a box, where the map may hold a number or another box.
  return container.has(key) ? container.get(key) : [...container].find(([own]) => String(own) === String(key))?.[1];
}

const BUILTINS: Record<string, Callable> = {
  value: ([value]) => value,
  item: itemOf,
  take: ([source, count]) => firstOf(source, count as number),
};

/** Makes the first call that has no entry in `values`, adds its value there, and returns its result. */
function play(port: Port, style: Style, calls: Call[], values: unknown[]): string {
  const { operation, args } = calls[values.length];
  const { kind, name, argumentTypes, resultType } = operation;
  const index = values.push(NO_VALUE) - 1;
  if (index > 0 && referencesIn(args).some((earlier) => values[earlier] === NO_VALUE)) return SKIPPED;
  const given = args.map((token, at) => decodeValue(token, argumentTypes[at], style, values));
  const hasReceiver = kind === 'instance' || (kind === 'builtin' && name !== 'value');
  if (hasReceiver && given[0] == null && args[0] !== 'null') return SKIPPED;

  const call = kind === 'builtin' ? BUILTINS[name] : port.implementationOf(operation, given[0], calls);
  if (typeof call !== 'function') return unsupported(call.missing);
  let value: unknown;
  try {
    value = call(given);
  } catch (error) {
    return encodeThrown(error);
  }
  // Left unhandled, a rejection would end the process during some later case.
  if (value instanceof Promise) value.catch(() => {});
  const result = encodeValue(value, resultType, style);
  values[index] = value ?? null;
  return result;
}

function playAll(port: Port, style: Style, calls: Call[]): string[] {
  const values: unknown[] = [];
  const results: string[] = [];
  while (results.length < calls.length) {
    try {
      results.push(play(port, style, calls, values));
    } catch (error) {
      results.push(`error:${quote(messageOf(error))}`);
    }
    // Nothing has run yet. Later on the calls go on, since the last ones may set static state back.
    if (results.length === 1 && isUnsupported(results[0])) break;
  }
  return results;
}

const isTypeError = (result: string): boolean => result.startsWith('throws:TypeError:');

export function answerCalls(port: Port, calls: Call[]): Answer {
  const [usual, ...others] = port.styles;
  let results = playAll(port, usual, calls);
  for (const style of others) {
    if (!results.some(isTypeError)) break;
    const retried = playAll(port, style, calls);
    if (!retried.some(isTypeError)) results = retried;
  }
  return calls.length === 1 && isError(results[0]) ? { fault: causeIn(results[0]) ?? '' } : results.join('\t');
}

/** Returns the port's answer to a case of `operation`. */
export function answerWith(port: Port, operation: Operation, args: string[]): Answer {
  return answerCalls(port, callsOf(operation, args));
}

/** Runs a port in this process. `portFor` gives it for the cases of an operation. */
export function inProcess(portFor: (operation: Operation) => Port): Target {
  return {
    supports: (operation) => typeof portFor(operation).implementationOf(operation) === 'function',
    ask(operation, cases) {
      const port = portFor(operation);
      return Promise.resolve(cases.map((args) => answerWith(port, operation, args)));
    },
    close() {},
  };
}
