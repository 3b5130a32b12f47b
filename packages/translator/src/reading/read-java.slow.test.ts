import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { jdkTool } from '@java-numerics/internal-jdk';
import { beforeAll, describe, expect, test } from 'vitest';
import { jdkFrom } from '../../../internal-jdk/test/jdk.js';
import { scratchFolder } from '../../../internal-jdk/test/scratch-folder.js';
import { MAX_CHAIN_LENGTH, MAX_FILE_SIZE, MAX_NESTING } from './limits.js';
import { link } from './link.js';
import { readJava } from './read-java.js';
import { askReader } from './reader-jvm.js';

const jdk = jdkFrom(17);
const jdk25 = jdkFrom(25);
const { path, write } = scratchFolder();

/** Writes the files into a folder of their own, and returns the path of the first. */
function written(folder, files) {
  for (const [name, text] of Object.entries(files)) write(join(folder, name), text);
  return join(path, folder, Object.keys(files)[0]);
}

/** Returns the nodes of a file by their source text, the outermost for each. */
function nodesByText({ text, classes }) {
  const nodes = new Map();
  const visit = (value) => {
    if (Array.isArray(value)) return value.forEach(visit);
    if (value?.start === undefined) return;
    const source = text.slice(value.start, value.end);
    if (!nodes.has(source)) nodes.set(source, value);
    Object.values(value).forEach(visit);
  };
  visit(classes);
  return nodes;
}

function spelled(type) {
  if (type.kind === 'array') return `${spelled(type.element)}[]`;
  if (type.kind === 'wildcard') return `? extends ${spelled(type.upper)}`;
  if (type.kind !== 'class') return type.name ?? type.kind;
  return type.symbol.simpleName + (type.args.length > 0 ? `<${type.args.map(spelled).join(', ')}>` : '');
}

const nameOf = (method) => `${method.owner.simpleName}.${method.name}`;

const SAMPLE = String.raw`package shop;
import java.util.*;
import java.util.function.*;
import gone.Marker;
public class Sample {
  /** Limits. */ @Marker static final int LOW = -2147483648, /* and */ HIGH = 2;
  Object[] literals = { 0.1f, 9007199254740993L, '\ud800', null, "a" + "b" };
  private int secret;
  class Inner { Inner(int... sizes) {} }
  class Heir extends Sample { int peek() { return secret + 1; } }
  interface Sized { int size(); }
  static class Bag extends ArrayList<String> implements Sized {}
  record Range(int low) { Range { Helper.check(low); } }
  enum Coin { ONE(1) { }; Coin(int cents) {} }
  <T> Sample(T seed) {}
  Sample() {}
  void calls(Sample other, int[] ints, String[] words, List<? extends Number> numbers) {
    Object made = other.new Inner(1, 2) {};
    made = new Inner();
    made = new Sample("seed");
    made = Arrays.asList(ints);
    made = Arrays.asList(words);
    made = ints.clone();
    made = numbers.get(0);
    Function<Map.Entry<String, Long>, Long> unbound = Map.Entry::getValue;
    Supplier<String> bound = words[0]::trim;
    Supplier<List<String>> diamond = ArrayList::new;
    BiFunction<String, String, List<String>> spread = Arrays::asList;
  }
  int wrong() { return "one"; }
  int unfinished() { }
  Marker marker() { return null; }
  void indirect() { marker().mark(); }
}`;

describe.skipIf(!jdk)('the tree', () => {
  let program, nodes;
  beforeAll(async () => {
    const file = written('tree', {
      'shop/Sample.java': SAMPLE,
      'shop/Helper.java': 'package shop; class Helper { static void check(int value) {} }',
      'shop/Unused.java': 'this does not compile',
    });
    program = await readJava({ source: [file] }, jdk);
    nodes = nodesByText(program.files[1]);
  });

  test('has the asked class, and the files that it uses', () => {
    expect(program.files.map(({ name }) => name)).toEqual(['shop/Helper.java', 'shop/Sample.java']);
    expect(program.asked).toHaveLength(1);
    expect(program.asked[0]).toBe(program.files[1].classes[0].symbol);
    expect(nodes.get('Helper.check(low)').method).toBe(program.files[0].classes[0].members[1].symbol);
  });

  test('has exact literals', () => {
    const values = ['-2147483648', '0.1f', '9007199254740993L', String.raw`'\ud800'`, 'null', '"b"'];
    const exact = [-(2 ** 31), String(Math.fround(0.1)), '9007199254740993', '\ud800', null, 'b'];
    expect(values.map((text) => nodes.get(text).value)).toEqual(exact);
  });

  test('starts a declaration after its Javadoc, and a second one at its name', () => {
    expect(nodes.get('@Marker static final int LOW = -2147483648,').errors).toBeUndefined();
    expect(nodes.get('HIGH = 2;').symbol.constant).toBe(2);
  });

  test('spells out receivers and outer instances', () => {
    // A private field is not inherited, so it is that of the enclosing instance.
    expect(nodes.get('secret').target.of.name).toBe('shop.Sample');
    expect(nodes.get('new Inner()').outer).toMatchObject({ kind: 'this', of: { name: 'shop.Sample' } });
    const anonymous = nodes.get('other.new Inner(1, 2) {}');
    expect([anonymous.outer.kind, nameOf(anonymous.method), anonymous.args.length]).toEqual([
      'local',
      'Inner.<init>',
      2,
    ]);
    expect(anonymous.body.members).toEqual([]);
  });

  test('instantiates calls', () => {
    const shapeOf = (text) => [nodes.get(text).parameterTypes.map(spelled).join(), nodes.get(text).isSpread];
    expect(shapeOf('Arrays.asList(ints)')).toEqual(['int[][]', true]);
    expect(shapeOf('Arrays.asList(words)')).toEqual(['String[]', false]);
    expect(shapeOf('new Sample("seed")')).toEqual(['String', false]);
    expect(spelled(nodes.get('ints.clone()').type)).toBe('int[]');
    expect(spelled(nodes.get('numbers.get(0)').type)).toBe('? extends Number');
  });

  test.each([
    ['Map.Entry::getValue', ['it'], 'Long'],
    ['words[0]::trim', [], 'String'],
    ['ArrayList::new', [], 'ArrayList<String>'],
    ['Arrays::asList', ['a', 'b'], 'List<String>'],
  ])('has %s as a lambda', (text, names, result) => {
    const { parameters, body, receiver } = nodes.get(text);
    expect([parameters.map(({ name }) => name), spelled(body.type)]).toEqual([names, result]);
    expect(body.target?.symbol).toBe(names[0] === 'it' ? parameters[0] : receiver?.symbol);
  });

  test('knows what implements what', () => {
    const [pair] = nodes.get('static class Bag extends ArrayList<String> implements Sized {}').inheritedImplementations;
    expect([nameOf(pair.method), nameOf(pair.implemented)]).toEqual(['ArrayList.size', 'Sized.size']);
    expect(pair.method.overrides.map(nameOf)).toEqual(expect.arrayContaining(['List.size', 'Collection.size']));
    expect(pair.implemented.owner.functionalMethod).toBe(pair.implemented);
  });

  test('has the implied parts of records and enums', () => {
    const range = nodes.get('record Range(int low) { Range { Helper.check(low); } }');
    expect(range.impliedMethods).toContain(range.components[0].accessor);
    expect(nodes.get('Range { Helper.check(low); }').storesComponents).toBe(true);
    expect(nodes.get('ONE(1) { }').value.method).toBe(nodes.get('Coin(int cents) {}').symbol);
    expect(nodes.get('Coin(int cents) {}').body.statements).toMatchObject([{ kind: 'constructorCall', args: [] }]);
  });

  test("gives each member its errors, in javac's words", () => {
    expect(nodes.get('int wrong() { return "one"; }').errors).toEqual([
      `${program.files[1].path}:30: error: incompatible types: String cannot be converted to int\n` +
        '  int wrong() { return "one"; }\n' +
        '                       ^',
    ]);
    expect(nodes.get('int unfinished() { }').errors[0]).toContain('missing return statement');
    const { errors } = nodes.get('Marker marker() { return null; }');
    expect(errors[0]).toContain('cannot find symbol');
    expect(nodes.get('void indirect() { marker().mark(); }').errors).toEqual(errors);
    expect(program.files[1].classes[0].errors).toBeUndefined();
  });
});

test.skipIf(!jdk25)('reads the syntax of Java 25', async () => {
  const source = `import module java.base;
    record Pair(int left, Object right) {}
    class Checked { Checked(int size) { Objects.checkIndex(size, 9); super(); } }
    int rank(Object value) {
      return switch (value) { case Pair(_, String s) when s.isEmpty() -> 1; case null, default -> 2; };
    }
    void main() {}`;
  const program = await readJava({ source: [written('new', { 'Compact.java': source })] }, jdk25);
  const nodes = nodesByText(program.files[0]);
  expect(program.asked[0].name).toBe('Compact');
  expect(nodes.get('super();').kind).toBe('constructorCall');
  const { patterns, guard } = nodes.get('case Pair(_, String s) when s.isEmpty() -> 1;');
  expect(patterns[0].components.map(({ type }) => spelled(type))).toEqual(['int', 'String']);
  expect(guard.target.symbol).toBe(patterns[0].components[1].symbol);
  expect(nodes.get('case null, default -> 2;')).toMatchObject({ isDefault: true, constants: [{ value: null }] });
});

describe.skipIf(!jdk)('the sources', () => {
  test('give one text, whatever their marks and line ends', async () => {
    const text = (name) => `class ${name} {\n  String word = "é";\n}\n`;
    const files = {
      'A.java': `\ufeff${text('A').replaceAll('\n', '\r\n')}\x1a`,
      'B.java': Buffer.from(`\ufeff${text('B').replaceAll('\n', '\r')}`, 'utf16le'),
      'Other.java': text('C'),
    };
    written('marks', files);
    const program = await readJava({ source: Object.keys(files).map((name) => join(path, 'marks', name)) }, jdk);
    expect(program.asked.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
    expect(program.files.map((file) => file.text)).toEqual(['A', 'B', 'C'].map(text));
  });

  test('of a folder count only where they are needed', async () => {
    written('folder', {
      'Shop.java': 'package shop; class Shop { static class Line { Tax tax; } }',
      'deep/Rules.java': 'package shop; class Tax {}',
      'Broken.java': 'package shop; class {',
      'Huge.java': `package shop; class Huge {}${' '.repeat(MAX_FILE_SIZE)}`,
    });
    const program = await readJava(
      { source: [join(path, 'folder')], class: ['shop.Shop$Line', 'shop.Shop.Line'] },
      jdk,
    );
    expect(program.asked.map(({ name }) => name)).toEqual(['shop.Shop$Line']);
    expect(program.files.map(({ name }) => name)).toEqual(['shop/Rules.java', 'shop/Shop.java']);
  });

  test('of a jar are read in place, also in Latin-1', async () => {
    written('jar', { 'lib/Word.java': Buffer.from('package lib; class Word { String word = "é"; }', 'latin1') });
    const jar = join(path, 'lib-sources.jar');
    execFileSync(jdkTool(jdk.home, 'jar'), ['--create', '--file', jar, '-C', join(path, 'jar'), '.']);
    const nothingElse = { askedFiles: [], files: [], classpath: [], javacOptions: [], encoding: 'UTF-8' };
    const reply = await askReader(
      { ...nothingElse, askedClasses: ['lib.Word'], jars: [{ path: jar, library: 'a:lib:1' }] },
      jdk,
    );
    const [file] = link(reply.program, reply.table).files;
    expect([file.path, file.library, nodesByText(file).get('"é"').value]).toEqual(['lib/Word.java', 'a:lib:1', 'é']);
  });

  test('are missing if there is only a class path', async () => {
    await expect(readJava({ classpath: path, class: ['A'] }, jdk)).rejects.toThrow('only compiled classes');
  });
});

describe.skipIf(!jdk)('a method', () => {
  const read = (folder, body) => {
    const file = written(folder, { 'A.java': `class A { int f(int a) {\n${body}\n} }` });
    return readJava({ source: [file] }, jdk);
  };

  test('with a syntax error is refused as javac does it', async () => {
    const output = `${join(path, 'syntax', 'A.java')}:2: error: ';' expected\nreturn a\n        ^\n`;
    await expect(read('syntax', 'return a')).rejects.toMatchObject({ output });
  });

  test('may be deep and have long chains', async () => {
    const body = `${'if (a > 0) {'.repeat(200)} a = a${' + a'.repeat(500)}; ${'}'.repeat(200)} return a;`;
    const { files } = await read('deep', body);
    expect(files[0].classes[0].members[1].body.statements).toHaveLength(2);
  });

  test.each([
    ['nesting', 'if (a > 0) '.repeat(MAX_NESTING) + 'a++;', 'A.java:2 is nested too deeply'],
    ['chain', `return a${' + a'.repeat(MAX_CHAIN_LENGTH * 500)};`, 'A.java:2 has too long a chain'],
    ['stack', `return ${'('.repeat(500_000)}`, 'is nested too deeply'],
    ['size', ' '.repeat(MAX_FILE_SIZE), 'A.java is too large'],
  ])('is refused past the limit of %s', async (limit, body, message) => {
    await expect(read(limit, body)).rejects.toThrow(message);
  });
});
