// A minifier renames classes. Each of ours must still go by the name that it has in Java.
import { join } from 'node:path';
import { findJdks, jdkTool, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { expect, test } from 'vitest';
import { output } from '../programs.js';
import { everyImport, exportsOf } from './exported.js';
import { isolatedBundles } from './isolated-bundles.js';

const ABSTRACT = ['JavaEnum', 'JavaNumber', 'NumberFormat'];
const JAVA_NAMES = { JavaError: 'Error', BoxedCharacter: 'Character' };

const nameOf = (it) => it.split('#')[1];

function isConcreteClass(it) {
  const [entry, name] = it.split('#');
  const value = exportsOf(entry)[name];
  // `Double` and its kin have a static `toString` of their own.
  const source = typeof value === 'function' ? Function.prototype.toString.call(value) : '';
  return source.startsWith('class') && !ABSTRACT.includes(name);
}

const imports = everyImport().filter(isConcreteClass);
const names = imports.map((it) => JAVA_NAMES[nameOf(it)] ?? nameOf(it));
const [formatter, ...bundles] = await isolatedBundles([['java-text#format'], ...imports.map((it) => [it])]);
const classes = imports.map((it, index) => bundles[index][it]);

/** Returns the name by which `format` calls the class when it refuses an instance. */
function nameInMessage(type) {
  const refusing = ['Double', 'Float'].includes(type.name) ? '%d' : '%a';
  try {
    return formatter['java-text#format'](refusing, Object.create(type.prototype));
  } catch (error) {
    return error.message.split(' != ')[1];
  }
}

test('a class keeps its name', () => {
  expect(names).toEqual(expect.arrayContaining(['Double', 'Currency', 'UUID', 'ParseException']));
  expect(classes.map((type) => type.name)).toEqual(names);
});

test('an exception has that name too', () => {
  const exceptions = classes.filter((type) => type.prototype instanceof Error);
  expect(exceptions.map((type) => type.prototype.name)).toEqual(
    names.filter((name) => /(Exception|Error|Throwable)$/.test(name)),
  );
});

test("format's messages name the JDK's own classes", async () => {
  const [{ home }] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });
  const program = join(import.meta.dirname, 'ClassNames.java');
  const printed = await output(jdkTool(home, 'java'), [program, ...classes.map(nameInMessage)]);
  expect(printed.trim().split(/\s+/)).toEqual(names);
});
