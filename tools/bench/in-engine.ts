// Holds the contests on the engine that runs this file, and prints each result as a line of JSON.
import { bigIntegerContests } from './big-integer-contests.js';
import { bytesContests } from './bytes-contests.js';
import { type Contest, hold, nameOf, needsJvm } from './contest.js';
import { dataSets } from './data.js';
import { decimalContests } from './decimal-contests.js';
import { formatContests } from './format-contests.js';
import { langContests } from './lang-contests.js';
import { mathContests } from './math-contests.js';
import { operatorContests } from './operator-contests.js';
import { randomContests } from './random-contests.js';
import { textContests } from './text-contests.js';

export interface Settings {
  files: string[];
  filter: string;
  jvm: boolean;
  /** The JVM's times that an earlier engine took, by the contest's name. */
  jvmTimes: Record<string, number | undefined>;
}

const { files, filter, jvm, jvmTimes } = JSON.parse(process.argv[2]) as Settings;
const data = dataSets(files);

const contests: Contest[] = [
  ...operatorContests(),
  ...langContests(),
  ...textContests(data),
  ...mathContests(data[0]),
  ...decimalContests(),
  ...bigIntegerContests(),
  ...formatContests(),
  ...randomContests(),
  ...bytesContests(),
];

for (const contest of contests) {
  if (!contest.work.includes(filter) || (needsJvm(contest) && !jvm)) continue;
  const known = jvmTimes[nameOf(contest)];
  const peers = known === undefined ? contest.peers : [() => Promise.resolve(known)];
  console.log(JSON.stringify(await hold({ ...contest, peers })));
}
