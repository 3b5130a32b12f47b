// Records the bundled vectors from the reference JDK, or with --check compares them with a fresh recording.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { readText, vectorFilesIn, writeWhole } from '../../packages/conformance/src/format/files.js';
import { InputError } from '../../packages/conformance/src/input-error.js';
import { findJdks, REFERENCE_JDK } from '../../packages/conformance/src/jvm/find-jdk.js';
import { packagePath } from '../../packages/conformance/src/package-root.js';
import { reportingInputErrors } from '../input-errors.js';
import { recordAll } from './recording.js';
import { isSameRecording } from './same-recording.js';

const options = program
  .name('pnpm run record')
  .option('--check', 'write nothing, and fail if the committed vectors differ')
  .option('--jdk <folder>', `the JDK ${REFERENCE_JDK} to use`)
  .parse()
  .opts<{ check?: boolean; jdk?: string }>();

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK, home: options.jdk });
  const folder = packagePath('vectors');
  const fresh = new Map([...(await recordAll(jdk))].map(([path, text]) => [join(folder, path), text]));
  const committed = existsSync(folder) ? vectorFilesIn(folder) : [];
  const leftOver = committed.filter((path) => !fresh.has(path));

  if (options.check) {
    const changed = [...fresh].filter(([path, text]) => !existsSync(path) || !isSameRecording(readText(path), text));
    for (const path of [...changed.map(([name]) => name), ...leftOver]) console.error(`differs: ${path}`);
    if (changed.length + leftOver.length > 0) throw new InputError('the vectors are out of date; run pnpm run record');
  } else {
    for (const [path, text] of fresh) writeWhole(path, text);
    for (const path of leftOver) rmSync(path);
  }
  console.log(`${options.check ? 'Checked' : 'Recorded'} ${fresh.size} files with JDK ${jdk.version}.`);
});
