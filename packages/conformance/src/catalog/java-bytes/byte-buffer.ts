// A case wraps an array, brings the buffer into some state, calls the member, and shows the buffer and the array. So it
// also checks what a call that throws leaves behind, and what one buffer sees of another over the same array.
import { type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import type { Random } from '../../inputs/random.js';
import type { CatalogRecipe, Rule } from '../rule.js';
import { type Argument, type Script, typed, type Value } from '../script.js';
import { anyBufferOver, anyBytes, anyIndex, anyRange, BUFFER, callOn, showBuffer } from './bytes.js';

const ORDER = 'java.nio.ByteOrder';

/** The members that return another buffer over the same bytes. */
const VIEWS = /^(slice|alignedSlice|duplicate|asReadOnlyBuffer)$/;
/** The members that may move the position or the mark without reading or writing. */
const MOVES = /^(position|limit|mark|reset|rewind|flip|clear|compact)$/;

/** What a long case goes through. A relative call is listed more often than one that moves the position far. */
const STEPS = [
  ...['position(int)', 'limit(int)', 'mark()', 'reset()', 'rewind()', 'flip()', 'clear()', 'clear()', 'compact()'],
  ...[`order(${ORDER})`, 'put(byte)', 'putShort(short)', 'putInt(int)', 'putLong(int,long)', 'putChar(int,char)'],
  ...['put(byte[])', `put(${BUFFER})`, `put(int,${BUFFER},int,int)`, 'get(byte[],int,int)'],
  ...['slice()', 'duplicate()'],
]
  .map((member) => `${member}:${BUFFER}`)
  .concat('get():byte', 'getShort():short', 'getFloat():float', 'getInt(int):int', 'hashCode():int')
  .map((member) => parseOperation(`${BUFFER}#${member}`));

interface Scene {
  script: Script;
  random: Random;
  array: Value;
  bytes: number[];
  buffer: Value;
}

const order = (script: Script, name: string): Value => script.call(`${ORDER}.${name}:${ORDER}`);

function anyScene(script: Script, random: Random): Scene {
  const bytes = anyBytes(random, random.chance(0.1) ? random.between(0, 8) : random.between(9, 20));
  const array = script.value('byte[]', bytes);
  const buffer = anyBufferOver(script, random, array, bytes.length);
  if (random.chance(0.4)) callOn(script, buffer, `order(${ORDER})`, order(script, 'LITTLE_ENDIAN'));
  return { script, random, array, bytes, buffer };
}

/** The buffer itself, one that overlaps it, one with much the same bytes, or a short one. */
function anyOtherBuffer({ script, random, array, bytes, buffer }: Scene): Value | null {
  if (random.chance(0.1)) return random.pick([null, buffer]);
  const changed = bytes.map((value) => (random.chance(0.08) ? ~value : value));
  const short = anyBytes(random, random.between(0, 6));
  return random.oneOf(
    () => anyBufferOver(script, random, array, bytes.length >> random.between(0, 1)),
    () => anyBufferOver(script, random, changed, bytes.length),
    () => anyBufferOver(script, random, short, short.length),
    () => callOn(script, buffer, 'duplicate()'),
  );
}

/** An array or a buffer, and a range of it if the member takes one. */
function anyBulk(scene: Scene, [type, ...range]: string[]): Argument[] {
  const { script, random } = scene;
  const size = random.between(0, 7);
  const anyArray = (): Value => (random.chance(0.25) ? scene.array : script.value('byte[]', anyBytes(random, size)));
  const other = type !== 'byte[]' ? anyOtherBuffer(scene) : random.chance(0.06) ? null : anyArray();
  return [other, ...(range.length > 0 ? anyRange(random, size) : [])];
}

function anyArguments(scene: Scene, { name, member, argumentTypes: [, ...types] }: Operation): Argument[] {
  const { script, random, bytes } = scene;
  const index = (): number => anyIndex(random, bytes.length >> random.between(0, 1));
  if (name === 'equals') return [random.chance(0.1) ? typed('String', '') : anyOtherBuffer(scene)];
  // A lone `null` selects the overload for an array, which a read-only buffer refuses with another exception.
  if (member === `put(${BUFFER})`) return [anyOtherBuffer(scene) ?? scene.buffer];
  if (name === 'slice' && types.length > 0) return anyRange(random, bytes.length >> 1);
  if (name.startsWith('align')) return [...types.slice(1).map(index), random.pick([1, 1, 1, 0, -1, 2, 3, -0x80000000])];
  if (types[0] === ORDER) {
    return [random.chance(0.15) ? null : order(script, random.pick(['BIG_ENDIAN', 'LITTLE_ENDIAN']))];
  }
  const bulkAt = types.findIndex((type) => type === 'byte[]' || type === BUFFER);
  if (bulkAt >= 0) return [...types.slice(0, bulkAt).map(index), ...anyBulk(scene, types.slice(bulkAt))];
  const isValue = (at: number): boolean => name.startsWith('put') && at === types.length - 1;
  return types.map((type, at) => (isValue(at) ? anyValue(random, type, 0.2) : index()));
}

/** Calls a member, and shows the arrays and buffers among its arguments. */
function step(scene: Scene, operation: Operation): Value {
  const { script, array, buffer } = scene;
  const args = anyArguments(scene, operation);
  const result = script.call(operation, buffer, ...args);
  for (const argument of args.filter((it) => it !== array && it !== buffer) as (Value | null)[]) {
    if (argument?.type === BUFFER) showBuffer(script, argument);
    if (argument?.type === 'byte[]' && operation.name === 'get') script.show(argument);
  }
  return result;
}

function showMark(script: Script, buffer: Value): void {
  callOn(script, callOn(script, buffer, 'reset()'), 'position():int');
}

/** Shows where a new buffer lies in the array, and what it took over from the old one. */
function showView(script: Script, view: Value): void {
  showBuffer(script, view);
  callOn(script, view, 'arrayOffset():int');
  callOn(script, view, 'putShort(int,short)', 0, 0x0102);
  showMark(script, view);
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const scene = anyScene(script, random);
  const { name, resultType } = operation;
  if ((MOVES.test(name) || VIEWS.test(name)) && random.chance(0.7)) {
    callOn(script, scene.buffer, 'mark()');
    callOn(script, scene.buffer, 'getShort():short');
  }
  const result = step(scene, operation);
  if (VIEWS.test(name)) showView(script, result);
  else if (resultType === ORDER) script.call(`${ORDER}#toString():String`, result);
  else if (name === 'order') callOn(script, result, 'getShort():short');
  showBuffer(script, scene.buffer);
  if (MOVES.test(name)) showMark(script, scene.buffer);
  if (VIEWS.test(name) || /^(put|compact|get$)/.test(name)) script.show(scene.array);
}

/** Takes turns among all the buffers that it has made over one array. */
function writeLongCase(script: Script, random: Random): void {
  const scene = anyScene(script, random);
  const buffers = [scene.buffer];
  for (let left = random.between(0, 30); left > 0; left--) {
    const operation = random.pick(STEPS);
    const result = step({ ...scene, buffer: random.pick(buffers) }, operation);
    if (VIEWS.test(operation.name)) buffers.push(result);
  }
  for (const buffer of buffers) showBuffer(script, buffer);
  script.show(scene.array);
}

const allocate = (script: Script, capacity: number): Value =>
  script.call(`${BUFFER}.allocate(int):${BUFFER}`, capacity);

/** Each makes a call on a buffer of 8 zeros, if it is for that overload: `name(types)`, then the arguments. */
function onZeros(kind: 'writable' | 'read-only', ...calls: [member: string, ...args: Argument[]][]): Writers {
  return calls.map(([member, ...args]) => (script, operation) => {
    if (operation.member !== member) return;
    const zeros = allocate(script, 8);
    const buffer = kind === 'writable' ? zeros : callOn(script, zeros, 'asReadOnlyBuffer()');
    script.call(operation, buffer, ...args);
    showBuffer(script, buffer);
    callOn(script, zeros, 'array():byte[]');
  });
}

type Writers = NonNullable<CatalogRecipe['chosenSequences']>[string];

const WIDTHS = { byte: 1, char: 2, short: 2, int: 4, float: 4, long: 8, double: 8 };

/** Reads or writes one value absolutely or relatively, with this many bytes to spare before the limit. */
function besideLimit(spare: number): Writers[number] {
  return (script, operation) => {
    const { name, resultType } = operation;
    const types = operation.argumentTypes.slice(1);
    const type = name.startsWith('put') ? types.pop() : resultType;
    if (!/^(get|put)/.test(name) || !Object.hasOwn(WIDTHS, type ?? '') || types.some((it) => it !== 'int')) return;
    const buffer = callOn(script, allocate(script, 12), 'limit(int)', 2 + WIDTHS[type as keyof typeof WIDTHS] + spare);
    callOn(script, buffer, 'position(int)', 2);
    script.call(operation, buffer, ...types.map(() => 2), ...(name.startsWith('put') ? [7] : []));
    showBuffer(script, buffer);
  };
}

const CHOSEN: Record<string, Writers> = {
  'the value just fits before the limit, or is one byte too long': [besideLimit(0), besideLimit(-1)],
  "NaN has Java's bits": onZeros('writable', ['putFloat(float)', NaN], ['putDouble(double)', NaN]),
  'no source': onZeros('writable', [`put(${BUFFER})`, null]),
  'a float is rounded': onZeros('writable', ['putFloat(float)', 0.1]),
  'the index is checked before the source': onZeros(
    'writable',
    ['get(int,byte[],int,int)', -1, null, 0, 0],
    ['put(int,byte[],int,int)', -1, null, 0, 0],
    [`put(int,${BUFFER},int,int)`, -1, null, 0, 0],
  ),
  "a whole array's length is read first": onZeros(
    'read-only',
    ['get(int,byte[])', -1, null],
    ['put(byte[])', null],
    ['put(int,byte[])', -1, null],
  ),
  'being read-only comes before any other fault': onZeros(
    'read-only',
    ['put(byte[],int,int)', null, 0, 0],
    ['put(int,byte[],int,int)', -1, null, 0, 0],
    ['putInt(int,int)', -1, 0],
    ['array()'],
    ['arrayOffset()'],
    ['compact()'],
  ),
  'the end of the range overflows an int': onZeros(
    'writable',
    ['slice(int,int)', 1, 0x7fffffff],
    ['get(byte[],int,int)', [0, 0], 1, 0x7fffffff],
    ['getLong(int)', 0x7fffffff],
  ),
  'just outside': onZeros(
    'writable',
    ['position(int)', -1],
    ['position(int)', 9],
    ['limit(int)', -1],
    ['limit(int)', 9],
    ['alignmentOffset(int,int)', -1, 0],
  ),
};

export const BYTE_BUFFER: Rule[] = [
  [
    /^allocate/,
    {
      count: 6,
      chosenSequences: { negative: [(script) => allocate(script, -1)] },
      sequence(script, random) {
        const buffer = allocate(script, random.between(-3, 40));
        showBuffer(script, buffer);
        callOn(script, buffer, 'array():byte[]');
      },
    },
  ],
  [
    /^wrap/,
    {
      count: 10,
      sequence(script, random, operation) {
        const size = random.between(0, 12);
        const array = script.value('byte[]', anyBytes(random, size));
        const range = operation.argumentTypes.length > 1 ? anyRange(random, size) : [];
        showView(script, script.call(operation, random.chance(0.05) ? null : array, ...range));
        script.show(array);
      },
    },
  ],
  [/^toString/, { count: 12, sequence: writeLongCase }],
  [/^(capacity|is[A-Z]|has[A-Z]|remaining|align)/, { count: 4, chosenSequences: CHOSEN, sequence: writeCase }],
  [/byte\[\]|ByteBuffer|^equals/, { count: 14, chosenSequences: CHOSEN, sequence: writeCase }],
  [/./, { count: 6, chosenSequences: CHOSEN, sequence: writeCase }],
];

export const BYTE_ORDER: Rule[] = [
  [
    /./,
    {
      count: 1,
      sequence(script, _, operation) {
        const value = operation.kind === 'instance' ? order(script, 'BIG_ENDIAN') : script.call(operation);
        script.call(`${ORDER}#toString():String`, value);
      },
    },
  ],
];
