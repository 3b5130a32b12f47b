import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { scratchFolder } from '@java-numerics/internal-jdk';
import { format } from 'prettier';
import { beforeAll, describe, expect, test } from 'vitest';
import { jdkFrom } from '../../internal-jdk/test/jdk.js';
import { examplesByFolder } from '../test/examples.js';
import { readJava } from './reading/read-java.js';
import { translate } from './translate.js';

const jdk = jdkFrom(25);
const OPTIONS = { members: [], replacements: new Map(), prefix: '@java-numerics/' };

/** Reads many classes with one JVM, and returns a function that translates one of them alone. */
async function translatorFor(source) {
  const program = await readJava({ source }, jdk);
  return (name, options) => {
    const copy = structuredClone(program);
    return translate({ ...copy, asked: copy.asked.filter((it) => it.name === name) }, { ...OPTIONS, ...options });
  };
}

// What these programs do is compared with the JVM in tools/translate-trial. Here it is how they read.
describe.skipIf(!jdk)('the golden pairs', () => {
  const examples = examplesByFolder().flatMap(({ folder, examples }) => (folder === 'jdk' ? [] : examples));
  let translated;
  beforeAll(async () => {
    translated = await translatorFor([...new Set(examples.flatMap(({ paths }) => paths))]);
  });

  test.each(examples)('$name', async ({ name, paths: [path] }) => {
    const modules = translated(name).modules.filter((it) => it.name !== 'index.ts');
    const texts = modules.map(
      async (it) =>
        `// ${it.name}\n${await format(it.text, { parser: 'typescript', singleQuote: true, printWidth: 120 })}`,
    );
    await expect((await Promise.all(texts)).join('\n')).toMatchFileSnapshot(
      join(dirname(path), `${basename(path, '.java')}.ts.txt`),
    );
  });
});

const SOURCES = {
  Partial: `import java.io.File;
public class Partial {
  static final int[] TABLE = new int[1];
  static final int[] SOUND = {twice(1)};
  static { TABLE[0] = (int) new File("x").length(); }
  static int twice(int x) { return 2 * x; }
  private static int size(String path) { return (int) new File(path).length() + onlyForSize(); }
  private static int onlyForSize() { return 1; }
  public static int sizeOrZero(String path) { return path.isEmpty() ? 0 : size(path); }
  public static int table() { return TABLE[0]; }
  public static int sound() { return SOUND[0]; }
}`,
  Refused: `public class Refused {
  public static boolean strings(String a, String b) { return a == b; }
  public static boolean boxes(Integer a, Integer b) { return a == b; }
  public static void store() { Object[] texts = new String[1]; texts[0] = 1; }
  public static Object array() { return new String[1]; }
  public static String upper(String text) { return text.toUpperCase(); }
  public static native int outside();
  private static class Cell<T> { T value; }
  public static long widened() { return new Cell<Integer>().value = 1; }
}`,
  Till: `public class Till {
  public static int net(int gross) { return Rates.net(gross); }
  public static long net(long gross) { return gross; }
  public static int tip() { return Rates.broken(); }
}`,
  Rates: `class Rates {
  static final Thread UNUSED = new Thread();
  static int net(int gross) { return gross / 2; }
  static int broken() { return "text"; }
}`,
  Hostile: `/* \\u002a/ public class Hostile {
  // one line\u2028throw new Error(); @ts-nocheck
  public static String text() { return "\\u2028\`\${" + 1 + "*/"; }
}`,
};

describe.skipIf(!jdk)('a translation', () => {
  let translated;
  beforeAll(async () => {
    const folder = scratchFolder();
    const paths = Object.entries(SOURCES).map(([name, text]) => {
      writeFileSync(join(folder, `${name}.java`), text);
      return join(folder, `${name}.java`);
    });
    translated = await translatorFor(paths);
  });
  const textOf = ({ modules }) => modules.map(({ text }) => text).join('');

  test('names each stub with its line, its reason and the members that reach it', () => {
    const translation = translated('Partial');
    expect(translation.stubs.map(({ member, line, reachedBy }) => [member, line, reachedBy])).toEqual([
      ['Partial.TABLE', 3, ['Partial.TABLE', 'Partial.table()']],
      ['the static initialiser of Partial', 5, ['Partial.TABLE', 'Partial.table()']],
      ['Partial.size(String)', 7, ['Partial.sizeOrZero(String)']],
    ]);
    expect(translation.stubs[2].reason).toBe('it calls File.length(), which has no mapping');
    expect(translation.warnings).toEqual([]);
    expect(textOf(translation)).not.toContain('onlyForSize');
    expect(textOf(translation)).toContain('static readonly SOUND');
  });

  test('refuses what JavaScript would answer otherwise', () => {
    const reasons = translated('Refused').stubs.map(({ reason }) => reason);
    const causes = [
      'strings with ==',
      'boxes with ==',
      'ArrayStoreException',
      'as an Object',
      'toUpperCase',
      'native',
      'generic field',
    ];
    expect(reasons).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test('shows a compile error only if it lies in what is needed', () => {
    expect(() => translated('Till')).toThrow(
      expect.objectContaining({ output: expect.stringContaining('Rates.java:4') }),
    );
    const narrowed = translated('Till', { members: ['net(int)'] });
    expect(narrowed.classes.flatMap(({ members }) => members)).toEqual(['Till.net(int)', 'Rates.net(int)']);
    expect(narrowed.stubs).toEqual([]);
  });

  test('says which members there are, if --member names none', () => {
    expect(() => translated('Till', { members: ['total'] })).toThrow(/--member total names no member.*net, tip/);
  });

  test("imports a replaced class from the user's module", () => {
    const translation = translated('Till', { replacements: new Map([['Rates', '../rates.js']]) });
    expect(translation.modules.map(({ name }) => name)).toEqual(['till.ts', 'index.ts']);
    expect(textOf(translation)).toContain("import { Rates } from '../rates.js';");
    expect(translation.warnings).toEqual([]);
  });

  test('keeps comments and strings as text', () => {
    const translation = translated('Hostile');
    expect(textOf(translation)).not.toMatch(/\u2028|@ts-/);
    expect(textOf(translation)).toContain('throw new Error();');
    expect(translation.warnings).toEqual([]);
  });
});
