// The causes are of every class, so the messages that name them check each class's package.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import { anyObject } from '../java-util/objects.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';

const THROWABLE = 'java.lang.Throwable';

/** The exceptions of `java-lang` that are made from a message. */
export const EXCEPTION_CLASSES = [
  ...['Throwable', 'Error', 'Exception', 'RuntimeException'],
  ...'Arithmetic ArrayIndexOutOfBounds ArrayStore ClassCast CloneNotSupported IllegalArgument IllegalState IndexOutOfBounds NegativeArraySize NullPointer NumberFormat StringIndexOutOfBounds UnsupportedOperation'
    .split(' ')
    .map((name) => `${name}Exception`),
]
  .map((name) => `java.lang.${name}`)
  .concat('java.util.NoSuchElementException');

const anyMessage = (random: Random): string | null => random.pick([null, '', 'why', 'a: b']);

function anyException(script: Script, random: Random): Value {
  const name = random.pick(EXCEPTION_CLASSES);
  return script.call(`${name}.new(String):${name}`, anyMessage(random));
}

function anyArgument(script: Script, random: Random, type: string): Argument {
  if (type === 'String') return anyMessage(random);
  if (type === 'Object' && random.chance(0.6)) return anyObject(random);
  return random.chance(0.1) ? null : anyException(script, random);
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const made = operation.kind === 'constructor' ? operation : `${THROWABLE}.new(String,${THROWABLE}):${THROWABLE}`;
  const types = operation.kind === 'constructor' ? operation.argumentTypes : ['String', THROWABLE];
  const exception = script.call(made, ...types.map((type) => anyArgument(script, random, type)));
  script.call(`${THROWABLE}#getMessage():String`, exception);
  script.call(`${THROWABLE}#getMessage():String`, script.call(`${THROWABLE}#getCause():${THROWABLE}`, exception));
}

export const EXCEPTIONS: Rule[] = [
  [/^new\((Object|java\.lang\.Throwable)\)/, { count: 80, sequence: writeCase }],
  [/./, { count: 12, sequence: writeCase }],
];
