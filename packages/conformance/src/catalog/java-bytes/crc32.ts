// A case adds some bytes, calls the member, and reads the checksum.
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';
import { anyBufferOver, anyBytes, anyRange, BUFFER, showBuffer } from './bytes.js';

const CRC = 'java.util.zip.CRC32';

function anyArguments(script: Script, random: Random, [type, ...range]: string[]): Argument[] {
  if (type === undefined) return [];
  if (type === 'int') return [integer(random, 32)];
  const bytes = anyBytes(random, random.between(0, random.pick([9, 40])));
  const source = type === BUFFER ? anyBufferOver(script, random, bytes, bytes.length) : bytes;
  return [random.chance(0.05) ? null : source, ...(range.length > 0 ? anyRange(random, bytes.length) : [])];
}

export const CRC32: Rule[] = [
  [
    /./,
    {
      count: 16,
      sequence(script, random, operation) {
        const crc = script.call(`${CRC}.new():${CRC}`);
        script.call(`${CRC}#update(byte[]):void`, crc, anyBytes(random, random.between(0, 9)));
        const args = anyArguments(script, random, operation.argumentTypes.slice(1));
        if (operation.kind === 'instance') script.call(operation, crc, ...args);
        script.call(`${CRC}#getValue():long`, crc);
        if (operation.argumentTypes[1] === BUFFER && args[0] !== null) showBuffer(script, args[0] as Value);
      },
    },
  ],
];
