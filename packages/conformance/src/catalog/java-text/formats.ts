// Builds a DecimalFormat in any state.
import { type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import type { Random } from '../../inputs/random.js';
import { type Argument, type Script, typed, type Value } from '../script.js';
import { anyCurrency, anyLocale } from './locales.js';
import { anyPattern, goodPattern, numberText } from './patterns.js';
import { formatWith, POSITION, SYMBOLS, symbolsOf } from './symbols.js';
import { hardBigDecimal, hardBigInteger, hardDouble, hardLong } from './values.js';

export const DECIMAL = 'java.text.DecimalFormat';
export const NUMBER = 'java.text.NumberFormat';

const MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];

const SETTERS = [
  ...['MaximumInteger', 'MinimumInteger', 'MaximumFraction', 'MinimumFraction'].map((it) => `set${it}Digits(int)`),
  ...['PositivePrefix', 'PositiveSuffix', 'NegativePrefix', 'NegativeSuffix'].map((it) => `set${it}(String)`),
  'setGroupingUsed(boolean)',
  'setGroupingSize(int)',
  'setMultiplier(int)',
  'setDecimalSeparatorAlwaysShown(boolean)',
  'setCurrency(java.util.Currency)',
].map((member) => parseOperation(`${DECIMAL}#${member}:void`));

function anyInt(random: Random, name: string): number {
  if (name === 'setMultiplier') return random.pick([0, -1, 2, 3, 7, -100, 100, 1000, 0x7fffffff, -0x80000000]);
  if (name === 'setGroupingSize') return random.pick([0, 1, 2, 3, 4, 127, 128, -1]);
  return random.chance(0.9) ? random.between(0, 6) : random.pick([-1, 15, 20, 309, 310, 340, 341]);
}

export function anyNumber(random: Random): Argument {
  return random.oneOf(
    () => typed('BigDecimal', hardBigDecimal(random)),
    () => typed('BigDecimal', hardBigDecimal(random)),
    () => typed('BigInteger', hardBigInteger(random)),
    () => typed('Long', hardLong(random)),
    () => typed('Float', Math.fround(hardDouble(random))),
  );
}

export function positionAt(script: Script, index: number): Value {
  return script.call(`${POSITION}.new(int):${POSITION}`, index);
}

/** Returns arguments for any member of a format, without the receiver. */
export function argumentsFor(script: Script, random: Random, { kind, name, argumentTypes }: Operation): Argument[] {
  const makers: Record<string, () => Argument> = {
    int: () => anyInt(random, name),
    boolean: () => random.chance(0.6),
    double: () => hardDouble(random),
    long: () => hardLong(random),
    Object: () => anyNumber(random),
    RoundingMode: () => random.pick(MODES),
    String: () =>
      name.startsWith('set') ? random.text(random.between(0, 2), "ab-'#0%\u00a4;,. (") : anyPattern(random),
    'java.util.Currency': () => anyCurrency(script, random),
    'java.util.Locale': () => anyLocale(script, random),
    [SYMBOLS]: () => symbolsOf(script, anyLocale(script, random)),
  };
  return argumentTypes.slice(kind === 'instance' ? 1 : 0).map((type) => makers[type]());
}

export function formatOf(script: Script, pattern: string): Value {
  return script.call(`${DECIMAL}.new(String):${DECIMAL}`, pattern);
}

export function factory(script: Script, kind: string, locale: Value): Value {
  return script.call(`${NUMBER}.get${kind}Instance(java.util.Locale):${NUMBER}`, locale);
}

export function setMode(script: Script, format: Value, mode: string): void {
  script.call(`${DECIMAL}#setRoundingMode(RoundingMode):void`, format, mode);
}

export function changeAny(script: Script, random: Random, format: Value): void {
  const setter = random.pick(SETTERS);
  script.call(setter, format, ...argumentsFor(script, random, setter));
}

export function anyFormat(script: Script, random: Random): Value {
  const format = random.oneOf(
    () => formatOf(script, goodPattern(random)),
    () => formatOf(script, goodPattern(random)),
    () => formatWith(script, goodPattern(random), symbolsOf(script, anyLocale(script, random))),
    () => factory(script, random.pick(['Number', 'Integer', 'Percent', 'Currency']), anyLocale(script, random)),
  );
  for (let count = random.pick([0, 0, 1, 2]); count > 0; count--) changeAny(script, random, format);
  if (random.chance(0.5)) setMode(script, format, random.pick(MODES));
  return format;
}

/** Returns a format, and a text that it has a fair chance to parse. */
export function parserAndText(script: Script, random: Random): [format: Value, text: Argument] {
  const isRoundTrip = random.chance(0.3);
  const [pattern, prefix, suffix] = random.pick([
    ['#,##0.###', '', ''],
    ['#,##0.###', '', ''],
    ['0.0', '', ''],
    ['#,##0%', '', '%'],
    ['$#,#0;($#)', '($', ')'],
  ]);
  const format = isRoundTrip ? anyFormat(script, random) : formatOf(script, pattern);
  if (random.chance(0.2)) changeAny(script, random, format);
  if (random.chance(0.4)) script.call(`${DECIMAL}#setStrict(boolean):void`, format, true);
  if (random.chance(0.3)) script.call(`${DECIMAL}#setParseBigDecimal(boolean):void`, format, true);
  if (random.chance(0.2)) script.call(`${NUMBER}#setParseIntegerOnly(boolean):void`, format, true);
  return [
    format,
    isRoundTrip
      ? script.call(`${NUMBER}#format(double):String`, format, hardDouble(random))
      : prefix + numberText(random) + suffix,
  ];
}
