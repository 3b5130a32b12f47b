// Shows a case as Java source.
import {
  type Call,
  callsOf,
  containerKind,
  elementType,
  genericParts,
  isInstanceField,
  isThrown,
  type Operation,
  parseThrown,
  referencesIn,
  resultsOf,
  SKIPPED,
  sourceType,
  splitElements,
  splitToken,
  unquote,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import type { Failure } from '../check/outcome.js';
import type { Answer } from '../check/target.js';
import { examine, type Leeway } from '../check/verdict.js';
import { showAnswer, showValue } from './java-value.js';

interface Variable {
  name: string;
  type: string;
}

type Variables = Map<string, Variable>;

const MAX_ARGUMENT_LENGTH = 160;
const CHANGEABLE = { List: 'ArrayList', Set: 'HashSet', Map: 'HashMap' };

function sizeOf(token: string): string | undefined {
  const [type, body] = splitToken(token);
  if (type === 'String') return `${unquote(body).length} characters`;
  if (containerKind(token)) return `${parseInt(body)} members`;
  return elementType(type) === undefined ? undefined : `${splitElements(body).length} elements`;
}

/** Cuts the middle out of a long argument and gives its size, which is often what matters. */
function abridged(source: string, token: string): string {
  const size = source.length > MAX_ARGUMENT_LENGTH ? sizeOf(token) : undefined;
  return size === undefined ? source : `${source.slice(0, 70)} ... ${source.slice(-30)} /* ${size} */`;
}

function builtinSource({ operation, args }: Call, [subject, other]: string[], variables: Variables): string {
  const kind = elementType(operation.resultType) ? undefined : containerKind(args[0]);
  if (operation.name === 'value') return kind ? `new ${CHANGEABLE[kind]}<>(${subject})` : subject;
  if (operation.name === 'take')
    return `${subject}.limit(${other}).to${elementType(operation.resultType) ? 'Array' : 'List'}()`;
  const key = args[1].startsWith('Integer:') ? splitToken(args[1])[1] : other;
  return elementType(variables.get(args[0])?.type ?? '') ? `${subject}[${key}]` : `${subject}.get(${key})`;
}

function callSource(call: Call, variables: Variables, isAbridged: boolean): string {
  const { kind, simpleClassName, name, argumentTypes } = call.operation;
  const sources = call.args.map((token, at) => {
    const type = argumentTypes[at];
    const source = showValue(token, type, (reference) => variables.get(reference)?.name ?? reference);
    if (source === 'null') return `(${sourceType(type)}) null`;
    return isAbridged ? abridged(source, token) : source;
  });
  if (kind === 'builtin') return builtinSource(call, sources, variables);
  if (kind === 'field') return `${simpleClassName}.${name}`;
  if (isInstanceField(call.operation)) return `${sources[0]}.${name}`;
  if (kind === 'instance') return `${sources[0]}.${name}(${sources.slice(1).join(', ')})`;
  return `${kind === 'constructor' ? `new ${simpleClassName}` : `${simpleClassName}.${name}`}(${sources.join(', ')})`;
}

/** Names a variable for its type, with a number where the name is taken or would be a keyword. */
function newVariable(type: string, variables: Variables): Variable {
  const className = elementType(type) ? 'array' : genericParts(sourceType(type))[0];
  const stem = className.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initials) => initials.toLowerCase());
  const taken = new Set([...variables.values()].map(({ name }) => name));
  let name = /^(boolean|byte|char|short|int|long|float|double|case|class|package|switch)$/.test(stem)
    ? `${stem}1`
    : stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}${number}`;
  return { name, type };
}

/**
 * Returns a line for each of the calls with these indexes. The last is a bare expression. With `results`, the
 * lines are for reading: they say which calls threw, and long arguments are abridged.
 */
function linesFor(calls: Call[], shown: number[], results?: string[]): string[] {
  const used = new Set(shown.flatMap((index) => referencesIn(calls[index].args)));
  const variables: Variables = new Map();
  return shown.map((index) => {
    const source = callSource(calls[index], variables, results !== undefined);
    if (index === shown.at(-1)) return source;
    const result = results?.[index] ?? '';
    const remark = isThrown(result) ? ` // throws ${parseThrown(result).simpleName}` : '';
    if (!used.has(index)) return `${source};${remark}`;
    const { resultType } = calls[index].operation;
    const variable = newVariable(withoutOptional(resultType), variables);
    variables.set(`$${index + 1}`, variable);
    const opened = variable.type === resultType ? source : `${source}.orElse(null)`;
    return `${sourceType(variable.type)} ${variable.name} = ${opened};${remark}`;
  });
}

/** Returns the calls that lead up to the one at `last`: those that may change something, and what they use. */
function leadingTo(calls: Call[], last: number, results: string[] = []): number[] {
  const needed = new Set([last]);
  for (let index = last; index >= 0; index--) {
    const { observes, operation, args } = calls[index];
    const mayChange =
      !observes && results[index] !== SKIPPED && (operation.kind !== 'builtin' || operation.name === 'take');
    if (mayChange || needed.has(index)) for (const own of [index, ...referencesIn(args)]) needed.add(own);
  }
  return [...needed].sort((a, b) => a - b);
}

function lastAction(calls: Call[]): number {
  return calls.map(({ observes }) => observes === true).lastIndexOf(false);
}

/** Returns a case as lines of Java, without the calls that only observe. */
function showCase(operation: Operation, args: string[]): string[] {
  const calls = callsOf(operation, args);
  return linesFor(calls, leadingTo(calls, lastAction(calls)));
}

/** Returns a case as Java on one line. */
export function showCall(operation: Operation, args: string[]): string {
  return showCase(operation, args).join(' ');
}

/** The first call of a failed case on which Java and the port differ. */
export interface Divergence {
  /** The Java that leads up to that call, which is the last line. */
  lines: string[];
  /** The same on one line, and never abridged. */
  call: string;
  operation: Operation;
  expected: string;
  actual: Answer;
  expectedText: string;
  actualText: string;
}

export function divergenceOf(failure: Failure, leeway: Leeway): Divergence {
  const calls = callsOf(leeway.operation, failure.args);
  const { at: first, alternative = failure } = examine(failure, failure.actual, leeway);
  const results = resultsOf(alternative.expected);
  // After a crash or a hang, nothing says which call was at fault.
  const at = typeof failure.actual === 'string' ? first : lastAction(calls);
  const actual = typeof failure.actual === 'string' ? resultsOf(failure.actual)[at] : failure.actual;
  const { operation } = calls[at];
  const shown = leadingTo(calls, at, results);
  return {
    lines: linesFor(calls, shown, results),
    call: linesFor(calls, shown).join(' '),
    operation,
    expected: results[at],
    actual,
    expectedText: showAnswer(results[at], operation.resultType),
    actualText: showAnswer(actual, operation.resultType),
  };
}
