// Compiles all the repository's Java with every warning of javac as an error.
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { findJdks, javac, javaFilesIn, OLDEST_JDK, REFERENCE_JDK, scratchFolder } from '@java-numerics/internal-jdk';
import { reportingInputErrors } from '../input-errors.js';
import { output } from '../programs.js';
import { ROOT } from '../workspace.js';
import { javaOfPackages, libraries } from './sources.js';

// `options` warns that Java 8 is old, and `path` of jars that other jars' manifests name.
const STRICT = ['-Xlint:all,-options,-path', '-Werror', '-proc:none'];

const OLDEST_TRANSLATOR_JDK = 17;

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: REFERENCE_JDK });
  const listed = await output('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.java'], ROOT);
  const all = listed
    .split('\0')
    .filter(Boolean)
    .map((path) => join(ROOT, path))
    .filter(existsSync);

  // What ships is compiled on the user's own JDK, which may be the oldest.
  const shipped = javaOfPackages('jvm');
  const shippedClasses = scratchFolder();
  const classpath = ['-cp', [shippedClasses, ...libraries()].join(delimiter)];
  const compileFor = (release: number, files: string[]): void =>
    javac(jdk, [...STRICT, '--release', String(release), '-d', shippedClasses, ...classpath], files);
  const ofTranslator = javaFilesIn(join(ROOT, 'packages', 'translator', 'jvm'));
  const ofOthers = shipped.filter((file) => !ofTranslator.includes(file));
  compileFor(OLDEST_JDK, ofOthers);
  compileFor(OLDEST_TRANSLATOR_JDK, ofTranslator);

  // The rest goes folder by folder, since two folders may each have a class of the same name.
  const others = all.filter((file) => !shipped.includes(file));
  for (const folder of new Set(others.map(dirname))) {
    const files = others.filter((file) => dirname(file) === folder);
    javac(jdk, [...STRICT, '-d', scratchFolder(), ...classpath], files);
  }
  console.log(`javac ${jdk.version} has no warning for ${all.length} files.`);
});
