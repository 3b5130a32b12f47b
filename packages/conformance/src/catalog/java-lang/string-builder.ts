// A case edits a builder a few times before the call, so that the call meets it in each of its inner states.
import { type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';
import { anyCodePoint, anyText, argumentsFor, callAndShow } from './texts.js';

const BUILDER = 'java.lang.StringBuilder';

const EDITS = [
  `append(String):${BUILDER}`,
  `insert(int,String):${BUILDER}`,
  `deleteCharAt(int):${BUILDER}`,
  'setCharAt(int,char):void',
  'setLength(int):void',
].map((member) => parseOperation(`${BUILDER}#${member}`));

function argumentsOf(script: Script, random: Random, operation: Operation, text: string): Argument[] {
  const { kind, name, member, argumentTypes } = operation;
  const args = argumentsFor(script, random, argumentTypes.slice(kind === 'instance' ? 1 : 0), text);
  // A size near the greatest int would only test the JVM's heap.
  if (/^(new|setLength)\(int/.test(member)) args[0] = random.between(-2, random.pick([10, 80]));
  if (name === 'repeat') args[1] = random.between(-1, random.pick([3, 20]));
  if (/^(appendCodePoint|repeat)\(int/.test(member)) args[0] = anyCodePoint(random, text);
  return args;
}

function editedBuilder(script: Script, random: Random, text: string): Value {
  const builder = script.call(`${BUILDER}.new(String):${BUILDER}`, text);
  for (const edit of random.list(random.between(0, 3), () => random.pick(EDITS))) {
    script.call(edit, builder, ...argumentsOf(script, random, edit, text));
  }
  return builder;
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const text = anyText(random);
  let builder: Value;
  if (operation.kind === 'constructor')
    builder = script.call(operation, ...argumentsOf(script, random, operation, text));
  else {
    builder = editedBuilder(script, random, text);
    if (operation.resultType.endsWith('IntStream')) script.take('int[]', script.call(operation, builder), 100);
    else callAndShow(script, operation, [builder, ...argumentsOf(script, random, operation, text)]);
  }
  script.observe(`${BUILDER}#toString():String`, builder);
}

export const STRING_BUILDER: Rule[] = [[/./, { count: 20, sequence: writeCase }]];
