import {
  containerKind,
  containerToken,
  elementType,
  floatingBody,
  floatingValue,
  INTEGER_BITS,
  isOrdered,
  joinElements,
  joinToken,
  membersOf,
  quote,
  splitElements,
  splitToken,
  unboxed,
  unquote,
} from '@java-numerics/internal-jdk/calls';

const LONG_ENOUGH_TO_FILL = 8;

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
export function withoutRuns<Item>(items: Item[]): Item[][] {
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

/** A copy with every item at its simplest, for a long one of which only the length matters. */
function withAllSimplest(items: string[], simpler: (item: string) => string[]): string[][] {
  return items.length > LONG_ENOUGH_TO_FILL ? [items.map((item) => simpler(item)[0] ?? item)] : [];
}

function simplerBodies(type: string, body: string): string[] {
  const element = elementType(type);
  const primitive = unboxed(type);
  if (body === 'null') return [];
  if (element !== undefined) {
    const items = splitElements(body);
    const simpler = (item: string): string[] => simplerBodies(element, item);
    return [...withAllSimplest(items, simpler), ...withoutRuns(items), ...withOneSimpler(items, simpler)].map(
      joinElements,
    );
  }
  if (type === 'String') {
    const units = unquote(body).split('');
    const plainer = (unit: string): string[] => (unit === '0' ? [] : unit === '1' ? ['0'] : ['0', '1']);
    const copies = [...withAllSimplest(units, plainer), ...withoutRuns(units), ...withOneSimpler(units, plainer)];
    return copies.map((copy) => quote(copy.join('')));
  }
  if (primitive === 'double' || primitive === 'float') {
    return simplerFloating(primitive, floatingValue(body)).map((value) => floatingBody(primitive, value));
  }
  if (type === 'BigDecimal') {
    const parts = body.split('e');
    const copies = withOneSimpler(parts, (part) => simplerBodies('BigInteger', part));
    const hasIdleZero = /\d0$/.test(parts[0]) && Number(parts[1]) < 0;
    if (hasIdleZero) copies.unshift([parts[0].slice(0, -1), String(Number(parts[1]) + 1)]);
    return copies.map((simpler) => simpler.join('e'));
  }
  if (type === 'BigInteger' || primitive in INTEGER_BITS) {
    return smallerIntegers(BigInt(body), INTEGER_BITS[primitive]).map(String);
  }
  return primitive === 'char' && body !== '"0"' ? ['"0"'] : [];
}

function simplerTokens(token: string): string[] {
  const kind = containerKind(token);
  if (!kind) {
    const [type, body] = splitToken(token);
    return [...new Set(simplerBodies(type, body))].map((simpler) => joinToken(type, simpler));
  }
  const members = membersOf(token);
  const width = kind === 'Map' ? 2 : 1;
  const entriesOf = (all: string[]): string[][] =>
    all.flatMap((_, at) => (at % width ? [] : [all.slice(at, at + width)]));
  const hasDistinctKeys = (all: string[]): boolean =>
    kind === 'List' || new Set(entriesOf(all).map(([key]) => key)).size === all.length / width;
  return [
    ...withoutRuns(entriesOf(members)).map((entries) => entries.flat()),
    ...withOneSimpler(members, simplerTokens),
  ]
    .filter(hasDistinctKeys)
    .map((simpler) => containerToken(kind, simpler, isOrdered(token)));
}

/** Equal arguments, such as a key that is put and then sought, may have to stay equal. */
function withTwinsSimpler(args: string[]): string[][] {
  return [...new Set(args.filter((token, at) => args.indexOf(token) < at))].flatMap((twin) =>
    simplerTokens(twin).map((simpler) => args.map((token) => (token === twin ? simpler : token))),
  );
}

/** Two integers may have to keep their difference, or their sum. */
function withPairsMoved(args: string[]): string[][] {
  const integers = args
    .map(splitToken)
    .flatMap(([type, body], at) => (unboxed(type) in INTEGER_BITS ? [{ type, value: BigInt(body), at }] : []))
    .slice(0, 6);
  return integers.flatMap((first, index) =>
    integers.slice(index + 1).flatMap((second) =>
      smallerIntegers(first.value, INTEGER_BITS[unboxed(first.type)])
        .slice(0, 5)
        .flatMap((smaller) =>
          [second.value - first.value + smaller, second.value + first.value - smaller]
            .filter((moved) => BigInt.asIntN(INTEGER_BITS[unboxed(second.type)] ?? 0, moved) === moved)
            .map((moved) => {
              const tokens = { [first.at]: `${first.type}:${smaller}`, [second.at]: `${second.type}:${moved}` };
              return args.map((token, at) => tokens[at] ?? token);
            }),
        ),
    ),
  );
}

/** Yields argument lists that are each simpler than `args`, the boldest changes first. */
export function* simplerArguments(args: string[]): Generator<string[]> {
  yield* withTwinsSimpler(args);
  for (const [at, token] of args.entries()) {
    for (const simpler of simplerTokens(token)) yield args.map((old, index) => (index === at ? simpler : old));
  }
  yield* withPairsMoved(args);
}
