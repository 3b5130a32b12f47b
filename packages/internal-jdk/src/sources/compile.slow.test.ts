import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { jdkFrom } from '../../test/jdk.js';
import { javaClass } from '../../test/maven-projects.js';
import { scratchFolder } from '../../test/scratch-folder.js';
import { jdkTool } from '../find-jdk.js';
import { prepareCode } from '../user-code.js';

const jdk = jdkFrom(17);
const { path, write } = scratchFolder();

const marked = (text) => `\ufeff${text}`;
const utf16le = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

/** Writes the classes of the package `shop` into a folder, and returns the path of the first. */
function writeClasses(folder, classes) {
  for (const [name, text] of Object.entries(classes)) write(`${folder}/shop/${name}.java`, text);
  return join(path, folder, 'shop', `${Object.keys(classes)[0]}.java`);
}

function errorOf(options) {
  try {
    prepareCode(options, jdk);
  } catch (error) {
    return error;
  }
  throw new Error('the code was accepted');
}

/** A class file has its strings in UTF-8. */
const classText = ({ classpath }, name) => readFileSync(join(classpath[0], `shop/${name}.class`), 'utf8');
const sourceText = ({ sources }, name) => readFileSync(join(sources[0], `shop/${name}.java`), 'utf8');

afterEach(() => void vi.unstubAllEnvs());

describe.skipIf(!jdk)('the encoding of a source', () => {
  test('is taken from its byte order mark, also on the source path', () => {
    const first = javaClass('First', '"€1" + Second.answer()');
    const file = writeClasses('marks', {
      First: marked(first),
      Second: utf16le(marked(javaClass('Second', '"€2" + shop.deep.\\u0054hird.answer()'))),
      'deep/Third': utf16le(marked(javaClass('Third', '"€3"').replace('shop', 'shop.deep'))).swap16(),
    });
    const code = prepareCode({ source: [file] }, jdk);
    expect(code.classNames).toEqual(['shop.First']);
    ['First', 'Second', 'deep/Third'].forEach((name, at) => expect(classText(code, name)).toContain(`€${at + 1}`));
    expect(sourceText(code, 'First')).toBe(first);
    expect(readFileSync(file, 'utf8')).toBe(marked(first));
  });

  test("does not change the file and line of javac's errors", () => {
    const file = writeClasses('wrong', {
      First: marked(javaClass('First', 'Second.answer()')),
      Second: utf16le(marked(javaClass('Second', '1'))),
    });
    const [firstLine] = errorOf({ source: [file] }).output.split(': error');
    expect(firstLine).toBe(`${join(path, 'wrong/shop/Second.java')}:3`);
  });

  test("is that of --encoding, by Java's name for it, unless the file has a mark", () => {
    const file = writeClasses('dos', {
      First: latin1(javaClass('First', '"caf\x82" + Second.answer()')),
      Second: marked(javaClass('Second', '"thé"')),
    });
    const code = prepareCode({ source: [file], encoding: 'Cp850' }, jdk);
    expect(classText(code, 'First')).toContain('café');
    expect(classText(code, 'Second')).toContain('thé');
    expect(sourceText(code, 'First')).toContain('café');
  });

  test.each([
    [latin1(javaClass('First', '"café"')), undefined, /First.java:3: this is not valid UTF-8.*--encoding/],
    [javaClass('First', '"café"'), 'US-ASCII', /First.java:3: this is not valid US-ASCII/],
    [utf16le(javaClass('First')), undefined, /First.java is not UTF-8.*--encoding UTF-16LE/],
    [utf16le(marked(javaClass('First'))).subarray(0, -1), undefined, /First.java:4: .*UTF-16LE.*byte order mark/],
    [javaClass('First'), 'latin 99', /knows no encoding 'latin 99'/],
  ])('is never guessed (%#)', (text, encoding, message) => {
    expect(errorOf({ source: [writeClasses('refused', { First: text })], encoding }).message).toMatch(message);
  });

  test('does not matter for the hidden files of a folder', () => {
    writeClasses('zipped', { First: javaClass('First', '"kept"'), '._First': '\0\x05\x16\x07' });
    const code = prepareCode({ source: [join(path, 'zipped')], class: ['shop.First'] }, jdk);
    expect(classText(code, 'First')).toContain('kept');
  });

  test('matters on the source path only if javac needs the file', () => {
    const Second = latin1(javaClass('Second', '"café"'));
    const mentions = writeClasses('mentions', { First: javaClass('First', '"Second"'), Second });
    expect(prepareCode({ source: [mentions] }, jdk).classNames).toEqual(['shop.First']);
    const uses = writeClasses('uses', { First: javaClass('First', 'Second.answer()'), Second });
    expect(errorOf({ source: [uses] }).message).toMatch(/Second.java:3: this is not valid UTF-8.*--encoding/);
  });
});

describe.skipIf(!jdk)("the JVM's options", () => {
  test('--add-exports and --add-modules reach javac, also beside --enable-preview', () => {
    const uses = '"" + sun.security.util.Debug.class + jdk.incubator.vector.IntVector.class';
    const source = [writeClasses('modules', { First: javaClass('First', uses) })];
    expect(errorOf({ source }).output).toMatch(/sun.security.util[^]*jdk.incubator.vector/);
    vi.stubEnv('JAVA_TOOL_OPTIONS', '--enable-preview --add-exports=java.base/sun.security.util=ALL-UNNAMED');
    vi.stubEnv('JDK_JAVA_OPTIONS', '--add-modules ALL-DEFAULT,jdk.incubator.vector');
    expect(classText(prepareCode({ source }, jdk), 'First')).toContain('IntVector');
  });

  test('a class file that needs previews says so, in a folder or a jar', () => {
    const code = prepareCode({ source: [writeClasses('preview', { First: javaClass('First') })] }, jdk);
    const classFile = readFileSync(join(code.classpath[0], 'shop/First.class'));
    classFile.writeUInt16BE(0xffff, 4);
    write('now/shop/First.class', classFile);
    execFileSync(jdkTool(jdk.home, 'jar'), ['cf', 'now.jar', '-C', 'now', '.'], { cwd: path });
    classFile.writeUInt16BE(classFile.readUInt16BE(6) - 1, 6);
    write('before/shop/First.class', classFile);

    const messageFor = (entry) => errorOf({ classpath: join(path, entry), class: ['shop.First'] }).message;
    expect(messageFor('now')).toMatch(/uses preview features.*JDK_JAVA_OPTIONS to --enable-preview/);
    expect(messageFor('now.jar')).toBe(messageFor('now'));
    expect(messageFor('before')).toContain(`Choose JDK ${jdk.feature - 1}`);
  });
});
