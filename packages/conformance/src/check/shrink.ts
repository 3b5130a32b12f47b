import { quote, unquote } from '../format/text.js';
import {
  elementType,
  floatingBody,
  floatingValue,
  INTEGER_BITS,
  joinElements,
  joinToken,
  splitElements,
  splitToken,
  unboxed,
} from '../format/token.js';

/** Integers of the same sign or positive, from zero up to just short of `value`. */
function smallerIntegers(value: bigint, bits?: number): bigint[] {
  const candidates = [0n, 1n, -1n, value / 10n];
  if (value < 0n && (bits === undefined || BigInt.asIntN(bits, -value) === -value)) candidates.push(-value);
  for (let step = value / 2n, tries = 0; step !== 0n && tries < 64; step /= 2n, tries++) candidates.push(value - step);
  const rank = (n: bigint): bigint => (n < 0n ? 1n - 2n * n : 2n * n);
  return candidates.filter((candidate) => rank(candidate) < rank(value));
}

/** Values with fewer digits, or as many and an exponent nearer to zero. */
function simplerFloating(type: string, value: number): number[] {
  if (!Number.isFinite(value)) return [0, 1];
  const narrow = (x: number): number => (type === 'float' ? Math.fround(x) : x);
  const spell = (x: number): string[] => {
    let decimals = 0;
    while (narrow(Number(x.toExponential(decimals))) !== x) decimals++;
    return Math.abs(x).toExponential(decimals).split('e');
  };
  const rank = (x: number): number => {
    const [digits, exponent] = spell(x);
    const length = digits.length * 1000 + Math.abs(Number(exponent));
    return length * 100 + Number(digits) * 2 + (x < 0 || Object.is(x, -0) ? 1 : 0);
  };
  const [digits, exponent] = spell(value);
  const candidates = [0, 1, -1, -value, Math.trunc(value)];
  for (let precision = 1; precision < digits.length; precision++) candidates.push(Number(value.toPrecision(precision)));
  for (const nearer of smallerIntegers(BigInt(exponent)))
    candidates.push(Math.sign(value) * Number(`${digits}e${nearer}`));
  return candidates.map(narrow).filter((candidate) => Number.isFinite(candidate) && rank(candidate) < rank(value));
}

/** Copies without a run of items, the longest runs first. */
function withoutRuns<Item>(items: Item[]): Item[][] {
  const copies: Item[][] = [];
  for (let size = items.length; size >= 1 && copies.length < 100; size >>= 1) {
    for (let start = 0; start < items.length; start += size) {
      copies.push([...items.slice(0, start), ...items.slice(start + size)]);
    }
  }
  return copies;
}

/** Copies with one item replaced by something simpler. */
function withOneSimpler(items: string[], simpler: (item: string) => string[]): string[][] {
  return items
    .slice(0, 32)
    .flatMap((item, at) => simpler(item).map((it) => items.map((old, i) => (i === at ? it : old))));
}

function simplerBodies(type: string, body: string): string[] {
  const element = elementType(type);
  const primitive = unboxed(type);
  if (body === 'null') return [];
  if (element !== undefined) {
    const items = splitElements(body);
    return [...withoutRuns(items), ...withOneSimpler(items, (item) => simplerBodies(element, item))].map(joinElements);
  }
  if (type === 'String') {
    const units = unquote(body).split('');
    const plainer = (unit: string): string[] => (unit === '0' ? [] : unit === '1' ? ['0'] : ['0', '1']);
    return [...withoutRuns(units), ...withOneSimpler(units, plainer)].map((copy) => quote(copy.join('')));
  }
  if (primitive === 'double' || primitive === 'float') {
    return simplerFloating(primitive, floatingValue(body)).map((value) => floatingBody(primitive, value));
  }
  if (type === 'BigDecimal') {
    const parts = body.split('e');
    return withOneSimpler(parts, (part) => simplerBodies('BigInteger', part)).map((simpler) => simpler.join('e'));
  }
  if (type === 'BigInteger' || primitive in INTEGER_BITS) {
    return smallerIntegers(BigInt(body), INTEGER_BITS[primitive]).map(String);
  }
  return primitive === 'char' && body !== '"0"' ? ['"0"'] : [];
}

/** Returns argument lists that are each simpler than `args` in one place, the boldest changes first. */
export function simplerArguments(args: string[]): string[][] {
  return withOneSimpler(args, (token) => {
    const [type, body] = splitToken(token);
    return [...new Set(simplerBodies(type, body))].map((simpler) => joinToken(type, simpler));
  });
}
