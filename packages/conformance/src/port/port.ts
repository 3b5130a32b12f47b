// Plays a case against JavaScript code.
import { type Call, callsOf, type Operation, quote, referencesIn, SKIPPED } from '@java-numerics/internal-jdk/calls';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import { type Answer, causeIn, isError, isUnsupported, type Target, unsupported } from '../check/target.js';
import { CaseValues } from './case-values.js';
import type { Declared } from './declared.js';
import { encodeThrown, encodeValue, firstOf } from './encode.js';
import type { Style } from './style.js';

/** An instance's member gets its receiver first. */
export interface Callable {
  (args: unknown[]): unknown;
  /** What the port declares for each of `args`, where that is known. */
  declared?: readonly Declared[];
}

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

function itemOf([container, key]: unknown[]): unknown {
  if (!(container instanceof Map)) return firstOf(container, Number(key) + 1)[Number(key)];
  if (container.has(key)) return container.get(key);
  // The key's type is not declared, so it comes as a box or a string, where the map may hold a number or another box.
  const code = typeof key === 'string' && key.length === 1 ? key.charCodeAt(0) : undefined;
  if (code !== undefined && container.has(code)) return container.get(code);
  return [...container].find(([own]) => String(own) === String(key))?.[1];
}

const BUILTINS: Record<string, Callable> = {
  value: ([value]) => value,
  item: itemOf,
  take: ([source, count]) => firstOf(source, count as number),
};

const TWO_KINDS = 'the call changes one array that the port holds in two kinds at once';

/** Makes the call at `index`, adds its value to `values`, and returns its result. */
function play(port: Port, style: Style, calls: Call[], index: number, values: CaseValues): string {
  const { operation, args } = calls[index];
  const { kind, name, argumentTypes, resultType } = operation;
  if (index > 0 && !referencesIn(args).every((earlier) => values.has(earlier))) return SKIPPED;
  const hasReceiver = kind === 'instance' || (kind === 'builtin' && name !== 'value');
  const receiver = hasReceiver ? values.asItIs(args[0], argumentTypes[0]) : undefined;
  if (hasReceiver && receiver == null && args[0] !== 'null') return SKIPPED;

  const call = kind === 'builtin' ? BUILTINS[name] : port.implementationOf(operation, receiver, calls);
  if (typeof call !== 'function') return unsupported(call.missing);
  const given = args.map((token, at) => {
    if (hasReceiver && at === 0) return receiver;
    if (kind === 'builtin') return values.asItIs(token, argumentTypes[at]);
    return values.forParameter(token, argumentTypes[at], call.declared?.[at]);
  });
  let value: unknown;
  try {
    value = call(given);
  } catch (error) {
    return values.shareChanges() ? encodeThrown(error) : unsupported(TWO_KINDS);
  }
  // Left unhandled, a rejection would end the process during some later case.
  if (value instanceof Promise) value.catch(() => {});
  if (!values.shareChanges()) return unsupported(TWO_KINDS);
  const result = encodeValue(value, resultType, style);
  values.set(index, value ?? null);
  return result;
}

function playAll(port: Port, style: Style, calls: Call[]): string[] {
  const values = new CaseValues(calls, style);
  const results: string[] = [];
  while (results.length < calls.length) {
    try {
      results.push(play(port, style, calls, results.length, values));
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
