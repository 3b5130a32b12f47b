// Replays the JVM's runs of 100 mixed calls on Random, SplittableRandom and subclasses. Values, exceptions and messages
// must agree, and so must the calls that a subclass sees.
import { isDeepStrictEqual } from 'node:util';
import { REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { RuntimeException } from '@java-numerics/java-lang';
import { Random, SplittableRandom } from '@java-numerics/java-util';
import { reportingInputErrors } from '../input-errors.js';
import { conclude, countAndSeed, MOST_SHOWN, startJava } from './harness.js';

const CALLS_PER_SEED = 300;

type Methods = Record<string, (...args: unknown[]) => unknown>;

let seen = '';

/** The twin of the subclass in Generators.java. */
class Subclass extends Random {
  constructor(
    seed: bigint,
    private readonly kind: string,
  ) {
    super(seed);
  }

  protected override next(bits: number): number {
    seen += `${bits},`;
    const value = super.next(this.kind === 'unmasked' ? 32 : bits);
    if (this.kind !== 'extreme') return value;
    return super.next(2) === 0 ? (-1 >>> (32 - bits)) | 0 : super.next(3) === 0 ? 0 : value;
  }
}

for (const type of ['Int', 'Long', 'Float', 'Double']) {
  (Subclass.prototype as unknown as Methods)[`next${type}`] = function (...args) {
    seen += type[0] + args.length;
    return (Random.prototype as unknown as Methods)[`next${type}`].apply(this, args);
  };
}

function generatorOf(kind: string, seed: bigint): object {
  if (kind === 'Random') return new Random(seed);
  if (kind === 'SplittableRandom') return new SplittableRandom(seed);
  return kind === 'wrapped' ? Random.from(new SplittableRandom(seed)) : new Subclass(seed, kind);
}

function valueOf(text: string): unknown {
  const [kind, number] = text.split(':');
  if (kind === 'bytes') return new Int8Array(Number(number));
  if (kind === 'source') return new SplittableRandom(BigInt(number));
  if (text === 'true' || text === 'false') return text === 'true';
  return text.endsWith('n') ? BigInt(text.slice(0, -1)) : Number(text);
}

const valuesOf = (text: string): unknown[] => (text === '' ? [] : text.split(' ').map(valueOf));

/** As `text` in Generators.java. */
function partsOf(value: unknown): unknown[] {
  if (value instanceof Int8Array) return [...value];
  if (value instanceof SplittableRandom) return [value.nextLong(), value.split().nextLong()];
  if (typeof value !== 'object') return value === undefined ? [] : [value];
  const parts: unknown[] = [];
  for (const part of value as Iterable<unknown>) if (parts.push(part) === 3) break;
  return parts.flatMap(partsOf);
}

function answer(generator: object, method: string, args: unknown[]): unknown[] | string {
  try {
    const value = (generator as Methods)[method](...args);
    return partsOf(method === 'nextBytes' ? args[0] : value);
  } catch (error) {
    if (!(error instanceof RuntimeException)) throw error;
    return `throws ${error.name}: ${error.getMessage()}`;
  }
}

await reportingInputErrors(async () => {
  const [count, seed] = countAndSeed('sweep:generators', 'seeds', 10_000);
  let generator = {};
  let origin = '';
  let passed = 0;
  let shown = 0;
  for await (const line of startJava(REFERENCE_JDK, 'Generators.java', [String(count), String(seed)]).lines) {
    const [method, args, result, calls] = line.split('\t');
    if (method === 'new') {
      generator = generatorOf(args, BigInt(result));
      origin = `${args}(${result})`;
      continue;
    }
    seen = '';
    const actual = answer(generator, method, valuesOf(args));
    if (isDeepStrictEqual(actual, result.startsWith('throws') ? result : valuesOf(result)) && seen === calls) passed++;
    else if (shown++ < MOST_SHOWN)
      console.log(`${origin}, ${method}(${args}): Java ${result} ${calls}; ours ${actual} ${seen}`);
  }
  conclude(passed, count * CALLS_PER_SEED);
});
