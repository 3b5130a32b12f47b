// Records the bundled vectors from the reference JDK, or with --check compares them with a fresh recording.
import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findJdks, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { type Operation, parseOperation } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';
import {
  CLASSES,
  type MirroredClass,
  mirroredClass,
  packagePath,
  readText,
  vectorFilesIn,
  writeWhole,
} from '../../packages/conformance/for-tools.js';
import { reportingInputErrors } from '../input-errors.js';
import { folderOf } from './folders.js';
import { recordClasses } from './recording.js';
import { isSameRecording } from './same-recording.js';

const options = program
  .name('pnpm run record')
  .option('--check', 'write nothing, and fail if the committed vectors differ')
  .option('--filter <text...>', 'only the classes whose name contains this, such as BigInteger or @jdk17')
  .option('--jdk <folder>', `the JDK ${REFERENCE_JDK} to use`)
  .parse()
  .opts<{ check?: boolean; filter?: string[]; jdk?: string }>();

const folder = packagePath('vectors');
const memberList = join(folder, 'members.txt');

function selectedClasses(filters: string[]): MirroredClass[] {
  const matching = (filter: string): MirroredClass[] => CLASSES.filter((it) => folderOf(it).includes(filter));
  const idle = filters.find((filter) => matching(filter).length === 0);
  if (idle !== undefined) throw new InputError(`no class of the catalog has ${idle} in its name`);
  return [...new Set(filters.flatMap(matching))];
}

/** The list lets a test without Java find a member that has no vectors. Those of other classes stay in it. */
function listOfMembers(recorded: Operation[], classes: MirroredClass[]): string {
  const listed = existsSync(memberList) ? readText(memberList).split('\n').filter(Boolean).map(parseOperation) : [];
  const kept = listed.filter((member) => CLASSES.some((it) => it === mirroredClass(member) && !classes.includes(it)));
  return [...kept, ...recorded]
    .map(({ signature }) => `${signature}\n`)
    .sort()
    .join('');
}

function belongsTo(classes: MirroredClass[], path: string): boolean {
  const name = basename(dirname(path));
  return classes.some((it) => name === folderOf(it) || (it.library !== undefined && name.startsWith(`${it.name}@`)));
}

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK, home: options.jdk });
  const classes = options.filter ? selectedClasses(options.filter) : CLASSES;
  const { files, members } = await recordClasses(jdk, classes);
  const fresh = new Map([...files].map(([path, text]) => [join(folder, path), text]));
  fresh.set(memberList, listOfMembers(members, classes));
  const committed = existsSync(folder) ? vectorFilesIn(folder) : [];
  const leftOver = committed.filter((path) => !fresh.has(path) && (!options.filter || belongsTo(classes, path)));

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
