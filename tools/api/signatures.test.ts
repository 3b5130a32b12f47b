// Holds each shipped signature to the Java one that it mirrors.
import { readFileSync } from 'node:fs';
import { genericParts, parseOperation, simpleNameOf } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { packagePath, WITHOUT_VECTORS } from '../../packages/conformance/for-tools.js';
import { LIBRARY_ENTRIES, PRIMITIVES, shippedBy } from './signatures.js';

/** What Java does not have, and so has no Java type. */
const NOT_IN_JAVA = /#(toJSON|\[Symbol\.toPrimitive\]|toBigInt)$|\.fromBigInt$/;
const RENAMED = { Math: 'JavaMath', String: 'JavaString', Format: 'NumberFormat' };
const LANG2_ENTRIES = {
  'org.apache.commons.lang.NumberUtils': 'commons-number-utils/lang2',
  'org.apache.commons.lang.math.NumberUtils': 'commons-number-utils/lang2/math',
};

const shipped = new Map(LIBRARY_ENTRIES.map((entry) => [entry, shippedBy(entry)]));
const javaMembers = readFileSync(packagePath('vectors/members.txt'), 'utf8').trim().split('\n').map(parseOperation);
const isPorted = ({ signature }) =>
  !Object.entries(WITHOUT_VECTORS).some(
    ([reason, pattern]) => reason.startsWith('not ported') && pattern.test(signature),
  );

/** A string's members are functions that take it first. */
const isMethod = ({ kind, simpleClassName }) => kind === 'instance' && simpleClassName !== 'String';

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

/** Returns the name that a Java member is shipped under, and its overloads there. */
function mirrorOf({ className, simpleClassName, kind, name, argumentTypes: [first = ''], release }) {
  const owner = className.startsWith('javanumerics.')
    ? ''
    : (RENAMED[simpleClassName] ?? simpleClassName) + (isMethod({ kind, simpleClassName }) ? '#' : '.');
  const entries = LIBRARY_ENTRIES.filter((entry) =>
    className in LANG2_ENTRIES ? entry === LANG2_ENTRIES[className] : entry.endsWith('jdk17') === (release === 'jdk17'),
  );
  const suffixed = /^(byte|short|int|float)$/.test(first) ? [name + capitalised(first)] : [];
  // The entries for JDK 17 have no classes: String.format is format, and Double.toString is doubleToString.
  const plain = release === 'jdk17' ? [name, simpleClassName.toLowerCase() + capitalised(name)] : [];
  const keys = [...[...suffixed, name].map((it) => owner + it), ...plain];
  const places = keys.flatMap((key) => entries.map((entry) => [entry, key]));
  const [entry, key] = places.find(([where, what]) => shipped.get(where).has(what)) ?? [];
  return { name: `${entry} ${key}`, overloads: shipped.get(entry)?.get(key) ?? [] };
}

/** Spells a Java type as `signatures.ts` spells a declared one. */
function spelt(type) {
  if (type.endsWith('[]')) return `${spelt(type.slice(0, -2))}[]`;
  const [name, member] = genericParts(type);
  if (name === 'Enum') return member.endsWith('RoundingMode') ? 'RoundingMode' : 'String';
  if (/^(List|Set|Collection|Iterable)$/.test(name)) return `${spelt(member)}[]`;
  if (name.startsWith('java.util.random.')) return 'Object'; // an interface, for which its classes stand
  if (name === 'java.util.stream.Stream') return 'Object[]';
  const stream = /\.(Int|Long|Double)Stream$/.exec(name);
  if (stream) return `${stream[1].toLowerCase()}[]`;
  return /^(char|CharSequence)$/.test(name) ? 'String' : simpleNameOf(name);
}

const elementOf = (type) => type.replace(/(\[\])+$/, '');
const isPrimitive = (type) => PRIMITIVES.includes(elementOf(type));

function isDeclaredAs(type, alternatives) {
  if (alternatives.includes(type)) return true;
  // A generic parameter takes a boolean as it is.
  if (type === 'boolean' && alternatives.join() === 'Object') return true;
  if (isPrimitive(type) || type === 'boolean' || type === 'void') return false;
  if (type.endsWith('[]'))
    return alternatives.some(
      (it) => it === 'Object[]' || (type === 'Object[]' && it.endsWith('[]') && !isPrimitive(it)),
    );
  return alternatives.includes('Object') || (/^(Object|Number)$/.test(type) && alternatives.length > 0);
}

function resultOf({ name, resultType }) {
  // These return a primitive or undefined, where their twins on the JVM need a box.
  if (name.startsWith('tryParse')) return resultType.replace('Integer', 'int').toLowerCase();
  // The factories always make this subclass, and saying so spares a port its cast.
  if (/^get\w*Instance$/.test(name) && resultType === 'java.text.NumberFormat') return 'DecimalFormat';
  return name.startsWith('ROUND_') ? 'RoundingMode' : spelt(resultType);
}

const ported = javaMembers.filter(isPorted).flatMap((member) => {
  if (member.name === 'matchesFpRegex') return []; // FP_REGEX is a RegExp
  return {
    signature: member.signature,
    parameters: member.argumentTypes.slice(isMethod(member) ? 1 : 0).map(spelt),
    result: resultOf(member),
    ...mirrorOf(member),
  };
});

function declares({ parameters, required, rest, result }, java) {
  const spread = rest?.map((it) => `${it}[]`) ?? [];
  const takes = (type, at) =>
    isDeclaredAs(type, parameters[at] ?? rest ?? []) || (at === parameters.length && isDeclaredAs(type, spread));
  return java.parameters.length >= required && java.parameters.every(takes) && isDeclaredAs(java.result, result);
}

/** A `number` cannot select an overload for a narrower type, so the one for doubles stands for it. */
function asDoubles({ parameters, result }) {
  const [narrow] = parameters.map(elementOf);
  const widened = (type) =>
    /^(byte|short|int|float)$/.test(narrow) ? type.replace(new RegExp(`^${narrow}\\b`), 'double') : type;
  return { parameters: parameters.map(widened), result: widened(result) };
}

function isMirrored(java) {
  return java.overloads.some(
    (overload) => declares(overload, java) || (hasDoubleTwin(java) && declares(overload, asDoubles(java))),
  );
}

function hasDoubleTwin(java) {
  return ported.some(
    ({ name, parameters }) => name === java.name && `${parameters}` === `${asDoubles(java).parameters}`,
  );
}

/** Returns the primitives that an overload names where no Java overload of that name has them. */
function strayTypes(overload, family) {
  const stray = (declared, inJava) => {
    const allowed = inJava.map(elementOf);
    // javac widens an int to a long, a rounding mode has an int, and a number stands for a Double.
    if (allowed.some((type) => /^(long|RoundingMode)$/.test(type))) allowed.push('int');
    if (allowed.includes('Double')) allowed.push('double');
    return allowed.includes('Object')
      ? []
      : declared.filter((it) => isPrimitive(it) && !allowed.includes(elementOf(it)));
  };
  const at = (index) => family.flatMap(({ parameters }) => parameters[index] ?? []);
  return [
    ...[...overload.parameters, overload.rest ?? []].flatMap((declared, index) => stray(declared, at(index))),
    ...overload.result.filter((it) => isPrimitive(it) && !family.some(({ result }) => result === it)),
  ];
}

test('each ported Java member has a shipped signature with its types', () => {
  expect(ported.length).toBeGreaterThan(800);
  const unmatched = ported.filter((java) => !isMirrored(java));
  expect(
    unmatched.map(({ signature, overloads }) => [signature, ...overloads.map(({ text }) => text)].join('  ')),
  ).toEqual([]);
});

test('no shipped signature has a primitive type where Java has none of that type', () => {
  const strays = [...new Map(ported.map(({ name, overloads }) => [name, overloads]))].flatMap(([name, overloads]) => {
    const family = ported.filter((java) => java.name === name);
    return overloads.flatMap((it) => strayTypes(it, family).map((type) => `${type} in ${name}${it.text}`));
  });
  expect(strays).toEqual([]);
});

test.each(LIBRARY_ENTRIES)('%s declares no bare number or bigint', (entry) => {
  const bare = [...shipped.get(entry)].flatMap(([name, overloads]) =>
    overloads
      .filter(({ parameters, rest = [], result }) => /\b(number|bigint)\b/.test(`${[parameters, rest, result]}`))
      .flatMap(({ text }) => (NOT_IN_JAVA.test(name) ? [] : name + text)),
  );
  expect(shipped.get(entry).size).toBeGreaterThan(0);
  expect(bare).toEqual([]);
});
