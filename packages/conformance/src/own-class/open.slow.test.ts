import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { jdkTool } from '@java-numerics/internal-jdk';
import { describe, expect, test } from 'vitest';
import { jdkFrom } from '../../../internal-jdk/test/jdk.js';
import { classNamed, compiledSubjects, jdk, subject } from '../../test/java-subjects.js';

const { path, cli, cliWith, write, read } = compiledSubjects();
const OUT = ['--out', 'out', '--cases', '10'];
const refusal = (pattern) => ({ status: 2, stderr: expect.stringMatching(pattern) });

function writeIn(name, text) {
  write(name, text);
  chmodSync(join(path, name), 0o755);
}

describe.skipIf(!jdk)('finding the Java', () => {
  test('a compile error is shown as javac wrote it', () => {
    write('Broken.java', 'class Broken {\n  int f() { return "1"; }\n}\n');
    const javacs = /^Broken.java:2: error: incompatible types.*\n {2}int f\(\) \{ return "1"; \}\n {19}\^\n/;
    expect(cli('record', '--source', 'Broken.java', ...OUT)).toMatchObject(refusal(javacs));
  });

  test('a class without its package is not found', () => {
    expect(cli('record', ...classNamed('Awkward'), ...OUT)).toMatchObject(refusal(/includes the package/));
  });

  test('--project is compiled with its dependencies, and --class may be repeated', () => {
    const library = '<groupId>commons-lang</groupId><artifactId>commons-lang</artifactId><version>2.6</version>';
    const release = ['source', 'target'].map((it) => `<maven.compiler.${it}>8</maven.compiler.${it}>`).join('');
    writeIn(
      'shop/pom.xml',
      `<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>b</artifactId><version>1</version>
       <properties>${release}</properties><dependencies><dependency>${library}</dependency></dependencies></project>`,
    );
    const body = 'public static int f(String s) { return org.apache.commons.lang.math.NumberUtils.toInt(s); }';
    for (const name of ['A', 'B'])
      writeIn(`shop/src/main/java/p/${name}.java`, `package p; public class ${name} { ${body} }`);
    expect(cli('record', '--project', 'shop', '--class', 'p.A', '--class', 'p.B', ...OUT).status).toBe(0);
    expect(readdirSync(join(path, 'out'))).toEqual(expect.arrayContaining(['p.A', 'p.B']));
  });

  test('a faithful port of a library that --maven names passes, with no case skipped', () => {
    write(
      'precision.mjs',
      `import { BigDecimal } from ${JSON.stringify(import.meta.resolve('@java-numerics/java-bignum'))};
       export function round(x, scale) {
         if (!Number.isFinite(x)) return x;
         const rounded = BigDecimal.valueOf(x).setScale(scale, 'HALF_UP').doubleValue();
         return rounded === 0 ? 0 * x : rounded;
       }`,
    );
    const library = [
      '--maven',
      'org.apache.commons:commons-math3:3.6.1',
      '--class',
      'org.apache.commons.math3.util.Precision',
    ];
    const options = ['--module', 'precision.mjs', '--filter', 'round(double,int)', '--seed', '1', '--fail-skipped'];
    const { stdout } = cliWith({ JAVA_HOME: (jdkFrom(19) ?? jdk).home }, 'diff', ...library, ...options);
    expect(stdout).toMatch(/\n1000 passed, 0 failed\n$/);
  });
});

describe.skipIf(!jdk || process.platform === 'win32')('the tools', () => {
  test("without JaCoCo it says why, in Maven's words, and carries on", () => {
    writeIn('bin/mvn', '#!/bin/sh\necho "no route to the repository" >&2\nexit 1\n');
    const env = { HOME: path, XDG_CACHE_HOME: '', PATH: [join(path, 'bin'), process.env.PATH].join(delimiter) };
    const RECORD = ['record', ...classNamed('Till'), '--filter', 'undo', ...OUT];
    expect(cliWith(env, ...RECORD).stdout).toMatch(
      /warning: JaCoCo and ASM.*no route to the repository[^]*Wrote 10 cases/,
    );
    expect(read('out/Till/undo.tsv')).toContain('Till#total():int');
    expect(cliWith(env, ...RECORD, '--min-coverage', '50')).toMatchObject(refusal(/coverage takes JaCoCo/));
    expect(cliWith(env, ...RECORD, '--maven', 'a:b:1')).toMatchObject(refusal(/no route.*\nerror: Maven could not/));
  });

  test('a JDK that is too old is not swapped', () => {
    writeIn('old/bin/java', '#!/bin/sh\necho \'java version "1.7.0_80"\' >&2\n');
    writeIn('old/bin/javac', '');
    const env = { JAVA_HOME: join(path, 'old') };
    expect(cliWith(env, 'record', ...classNamed('Till'), ...OUT)).toMatchObject(refusal(/JAVA_HOME.*JDK 8.*1.7.0_80/));
    expect(cliWith(env, 'diff', '--filter', 'java.lang.Float')).toMatchObject(refusal(/JAVA_HOME.*JDK 25/));
  });

  test.skipIf(!jdk || !jdkFrom(jdk.feature + 1))('nor is one that is too old for the class files', () => {
    execFileSync(jdkTool(jdkFrom(jdk.feature + 1).home, 'javac'), ['-d', join(path, 'newer'), subject('Rates.java')]);
    const { status, stderr } = cli('record', '--classpath', 'newer', '--class', 'Rates', ...OUT);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`JDK ${jdk.version} in ${jdk.home} is too old`)]);
  });
});
