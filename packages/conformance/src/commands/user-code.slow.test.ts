import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findJdks } from '@java-numerics/internal-jdk';
import { describe, expect, test } from 'vitest';
import { jdkFrom } from '../../../internal-jdk/test/jdk.js';
import { installedMaven, SHOP } from '../../../internal-jdk/test/maven-projects.js';
import { COMMAND, scratchFolder } from '../../test/scratch-folder.js';

const jdk = jdkFrom(17);
const { path, write, read } = scratchFolder();

function record(env, ...args) {
  return spawnSync(process.execPath, [COMMAND, 'record', '--out', 'out', '--cases', '5', ...args], {
    cwd: path,
    encoding: 'utf8',
    env: { ...process.env, JAVA_HOME: jdk.home, ...env },
  });
}

describe.skipIf(!jdk || !installedMaven)("a user's Java", () => {
  test.skipIf(process.platform === 'win32')(
    "is built by the project's wrapper, with its own module's libraries",
    () => {
      for (const [file, text] of Object.entries(SHOP)) write(`shop/${file}`, text);
      const environment = `PATH='${process.env.PATH}' MAVEN_OPTS="$MAVEN_OPTS -XX:TieredStopAtLevel=1"`;
      write('shop/mvnw', `#!/bin/sh\n${environment} exec '${installedMaven}' "$@"\n`);
      const { status, stderr } = record({ PATH: join(path, 'nowhere') }, '--project', 'shop', '--class', 'shop.App');
      expect(status, stderr).toBe(0);
      expect(read('out/shop.App/answer.tsv')).toMatch(/"caf\\u00e9.*commons-lang3-3\.20\.0\.jar/);
    },
  );

  test('is read in its encoding, and quoted rightly by the coverage', () => {
    const body = 'public static String sign(int x) {\n    return x * 0 == 0 ? "€" : "£";\n  }';
    write('Sign.java', Buffer.from(`public class Sign {\n  ${body}\n}\n`.replace('€', '\x80'), 'latin1'));
    const { stdout } = record({}, '--source', 'Sign.java', '--encoding', 'windows-1252', '--coverage', 'html');
    expect(read('out/Sign/sign.tsv')).toContain('=>\t"\\u20ac"');
    expect(stdout).toContain('Sign.java:3: a branch not reached: return x * 0 == 0 ? "€" : "£";');
    expect(read('html/default/Sign.java.html')).toContain('£');
  });
});

/** What is a preview depends on the release. */
const PREVIEWS = [
  [17, 'switch ((Object) x) { case Integer i -> 7; default -> 0; }'],
  [25, '(long) x instanceof int i ? 7 : 0'],
];

describe.each(PREVIEWS)('a preview feature of Java %i', (feature, expression) => {
  const own = jdkFrom(feature) && findJdks({ oldest: feature }).find((it) => it.feature === feature);

  test.skipIf(!own)('runs with --enable-preview, which is asked for', () => {
    const name = `Preview${feature}`;
    write(`${name}.java`, `public class ${name} { public static int f(int x) { return ${expression}; } }`);
    const args = ['--source', `${name}.java`, '--jdk', own.home];
    const hint = expect.stringContaining('JDK_JAVA_OPTIONS to --enable-preview');
    expect(record({}, ...args)).toMatchObject({ status: 2, stderr: hint });
    expect(record({ JDK_JAVA_OPTIONS: '--enable-preview' }, ...args).status).toBe(0);
    expect(read(`out/${name}/f.tsv`)).toContain('=>\tint:7');
  });
});
