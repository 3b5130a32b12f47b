// A case makes a set, changes it a little, calls the member, and shows the bits and the room that it left.
import { type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import { type Argument, type Script, typed, type Value } from '../script.js';
import { anyBufferOver, anyBytes, showBuffer } from './bytes.js';

const SET = 'java.util.BitSet';

const member = (signature: string): Operation => parseOperation(`${SET}#${signature}`);

const SIMPLE_CHANGES = ['set(int)', 'set(int,int)', 'clear(int,int)', 'flip(int)', 'flip(int,int)'].map((it) =>
  member(`${it}:void`),
);
const ALL_CHANGES = [
  ...SIMPLE_CHANGES,
  ...['clear()', 'clear(int)', `and(${SET})`, `andNot(${SET})`, `or(${SET})`, `xor(${SET})`].map((it) =>
    member(`${it}:void`),
  ),
  member('clone():Object'),
  member('size():int'),
];

/** Often at the edge of a word of 32 or 64 bits. */
function anyBit(random: Random): number {
  return random.oneOf(
    () => random.between(0, 70),
    () => random.between(0, 200),
    () => 32 * random.between(0, 8) + random.between(-1, 1),
    () => 32 * random.between(0, 4) + random.between(-2, 1),
  );
}

function anyLongs(random: Random): bigint[] {
  return random.list(random.between(0, 4), () => random.pick([0n, -1n, integer(random, 64), integer(random, 64)]));
}

function anySet(script: Script, random: Random): Value {
  const set = random.oneOf(
    () => script.call(`${SET}.new():${SET}`),
    () => script.call(`${SET}.new(int):${SET}`, Math.abs(anyBit(random))),
    () => script.call(`${SET}.valueOf(long[]):${SET}`, anyLongs(random)),
    () => script.call(`${SET}.valueOf(long[]):${SET}`, anyLongs(random)),
  );
  if (random.chance(0.6)) step(script, random, set, random.pick(SIMPLE_CHANGES));
  return set;
}

/** The set itself, one with the same bits or nearly, or any other. */
function anyOtherSet(script: Script, random: Random, set: Value): Value | null {
  if (random.chance(0.12)) return random.pick([null, set]);
  if (random.chance(0.7)) return anySet(script, random);
  const twin = script.call(`${SET}.new(int):${SET}`, 300);
  script.call(member(`or(${SET}):void`), twin, set);
  if (random.chance(0.4)) script.call(member('flip(int):void'), twin, anyBit(random));
  return twin;
}

function anyArguments(script: Script, random: Random, set: Value, { name, argumentTypes }: Operation): Argument[] {
  const types = argumentTypes.slice(1);
  if (name === 'equals' && random.chance(0.1)) return [typed('String', '{}')];
  if (types[0] === SET || name === 'equals') return [anyOtherSet(script, random, set)];
  // Only what cannot grow the set may go far, or Java would fill 256 MB.
  const mayGoFar = /^(get|clear|next|previous)/.test(name);
  const far = [-0x80000000, ...(mayGoFar ? [0x7fffffff, 0x7fffffff] : [])];
  const bits = types
    .filter((type) => type === 'int')
    .map(() => (random.chance(0.05) ? random.pick(far) : anyBit(random)));
  if (random.chance(0.92)) bits.sort((a, b) => a - b);
  return types.includes('boolean') ? [...bits, random.chance(0.5)] : bits;
}

function step(script: Script, random: Random, set: Value, operation: Operation): Value {
  return script.call(operation, set, ...anyArguments(script, random, set, operation));
}

function showSet(script: Script, set: Value): void {
  script.call(member('toLongArray():long[]'), set);
  script.call(member('size():int'), set);
}

/** Whether a set keeps its room through `clone` is part of its state too. */
function showNewSet(script: Script, set: Value): void {
  showSet(script, set);
  script.call(member('size():int'), script.call(member('clone():Object'), set));
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const set = anySet(script, random);
  const result = step(script, random, set, operation);
  if (operation.name === 'stream') script.take('int[]', result, 80);
  if (operation.name === 'clone') script.call(member('flip(int):void'), result, 3);
  if (operation.resultType === SET || operation.name === 'clone') showNewSet(script, result);
  if (operation.resultType === 'void' || operation.name === 'clone') showSet(script, set);
}

function anySource(script: Script, random: Random, type: string): Argument {
  if (type === 'int') return anyBit(random);
  if (random.chance(0.05)) return null;
  if (type === 'long[]') return anyLongs(random);
  const bytes = [...anyBytes(random, random.between(0, 18)), ...random.list(random.pick([0, 0, 1, 9]), () => 0)];
  return type === 'byte[]' ? bytes : anyBufferOver(script, random, bytes, bytes.length);
}

export const BIT_SET: Rule[] = [
  [
    /^(new|valueOf)/,
    {
      count: 10,
      chosenSequences: {
        'no room, or a negative size': [0, -1].map((size) => (script, operation) => {
          if (operation.member === 'new(int)') showNewSet(script, script.call(operation, size));
        }),
      },
      sequence(script, random, operation) {
        const args = operation.argumentTypes.map((type) => anySource(script, random, type));
        showNewSet(script, script.call(operation, ...args));
        if (operation.member.includes('ByteBuffer') && args[0] !== null) showBuffer(script, args[0] as Value);
      },
    },
  ],
  [
    /^size/,
    {
      count: 16,
      // The room depends on all that was done before.
      sequence(script, random) {
        const set = anySet(script, random);
        for (let left = random.between(0, 12); left > 0; left--) step(script, random, set, random.pick(ALL_CHANGES));
        showNewSet(script, set);
      },
    },
  ],
  [/^(next|previous|get)/, { count: 24, sequence: writeCase }],
  [/./, { count: 12, sequence: writeCase }],
];
