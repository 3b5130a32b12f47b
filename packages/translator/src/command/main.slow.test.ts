// The built command, in folders that have none of our packages.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { jdkFrom } from '../../../internal-jdk/test/jdk.js';
import { scratchFolder } from '../../../internal-jdk/test/scratch-folder.js';

const COMMAND = fileURLToPath(new URL('../../bin/java-translate.js', import.meta.url));
const jdk = jdkFrom(17);
const { path, write, read } = scratchFolder();

function translate(...args) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd: path, encoding: 'utf8' });
}

const FEE = `public class Fee {
  public static int share(int total, int people) {
    return total / people;
  }
}
`;

const RATES = `public class Rates {
  private Rates() {}

  public static long twice(long rate) {
    return rate * 2;
  }

  public static long stored(int day) {
    return day > 0 ? sizeOf(day) : 0;
  }

  private static long sizeOf(int day) {
    return new java.io.File("rates" + day).length();
  }
}
`;

test.each([
  [['--out', 'out'], 'name a .java file'],
  [['Fee.java'], '--out'],
  [['Fee.java', '--out', 'out', '--replace', 'Money'], 'CLASS=MODULE'],
])('%j is bad usage', (args, message) => {
  expect(translate(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe.skipIf(!jdk)('with a JDK', () => {
  test('a class is translated and checked where there is no package.json, and an edit of it is safe', () => {
    write('Fee.java', FEE);
    const { stdout, status } = translate('Fee.java', '--out', 'fee', '--check');
    expect(stdout).toContain('npm install @java-numerics/java-lang');
    expect(stdout).toMatch(/\n\d{4} passed, 0 failed\n$/);
    expect(status).toBe(0);
    expect(readdirSync(join(path, 'fee'))).toEqual(['fee.ts', 'index.ts']);

    const original = read('fee/fee.ts');
    write('fee/fee.ts', `${original}// Mine.\n`);
    const refused = translate('Fee.java', '--out', 'fee');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('fee.ts has been edited') });
    expect(read('fee/fee.ts')).toContain('Mine');

    expect(translate('--source', join(path, 'Fee.java'), '--out', 'fee', '--force').status).toBe(0);
    expect(read('fee/fee.ts')).toBe(original);
  });

  test('a member that reaches a stub is no difference, in an ES module project on the all-in-one', () => {
    write('Rates.java', RATES);
    write('shop/package.json', '{ "type": "module", "dependencies": { "java-numerics": "*" } }');
    const { stdout, status } = translate('Rates.java', '--out', 'shop/rates', '--check', '--report', 'json');
    const { stubs, check, install } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(stubs).toMatchObject([{ path: 'Rates.java', line: 13, reachedBy: ['Rates.stored(int)'] }]);
    expect(check).toMatchObject({ passed: 1000, failed: 0, problems: [] });
    expect(check.leftOut).toEqual([{ signature: 'Rates.stored(int):long', reason: 'it reaches a stub' }]);
    expect(install).toBeNull();
    expect(read('shop/rates/rates.ts')).toContain("from 'java-numerics/java-lang");
  });

  test("a compile error is shown in javac's words, and nothing is written", () => {
    write('Broken.java', 'public class Broken {\n  public static int f() { return "1"; }\n}\n');
    const { stderr, status } = translate('Broken.java', '--out', 'broken');
    expect(stderr).toMatch(/Broken\.java:2: error: incompatible types/);
    expect(status).toBe(2);
    expect(existsSync(join(path, 'broken'))).toBe(false);
  });
});
