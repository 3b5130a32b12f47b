// Runs the JUnit tests of the packages' Java sides, which lie in each package's `test/java`.
import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { findJdks, javac, jdkTool, scratchFolder } from '@java-numerics/internal-jdk';
import { reportingInputErrors } from '../input-errors.js';
import { javaOfPackages, libraries } from './sources.js';

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: 17 });
  const classes = scratchFolder();
  const classpath = ['-cp', [classes, ...libraries()].join(delimiter)];
  javac(
    jdk,
    ['-g', '-proc:none', '-d', classes, ...classpath],
    [...javaOfPackages('jvm'), ...javaOfPackages('test', 'java')],
  );
  const junit = ['org.junit.platform.console.ConsoleLauncher', 'execute', '--scan-classpath', classes];
  const options = ['--fail-if-no-tests', '--disable-banner', '--details=summary'];
  const { status } = spawnSync(jdkTool(jdk.home, 'java'), [...classpath, ...junit, ...options], { stdio: 'inherit' });
  process.exitCode = status ?? 1;
});
