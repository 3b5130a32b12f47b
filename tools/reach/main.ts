// Prints what share of some libraries' public methods get a case that returns, and why the rest do not.
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BYTECODE_TOOLS, drawCases, Explorer, inWords } from '@java-numerics/internal-explorer';
import {
  allowedJdks,
  DEFAULT_LOCALE,
  jarsOf,
  javac,
  type Jdk,
  jdkTool,
  OLDEST_JDK,
  resolveArtifacts,
  scratchFolder,
} from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';
import { wholeNumber } from '../../packages/conformance/for-tools.js';
import { reportingInputErrors } from '../input-errors.js';
import { ROOT } from '../workspace.js';

const TARGET_SHARE = 0.85;
const TIMEOUT_SECONDS = 20;

const MATH_PACKAGES = 'util fraction special complex primes random distribution stat stat.descriptive'.split(' ');
const LIBRARIES = {
  'com.google.guava:guava:33.4.0-jre': ['com.google.common.math', 'com.google.common.primitives'],
  'commons-codec:commons-codec:1.17.1': ['org.apache.commons.codec.digest'],
  'org.apache.commons:commons-math3:3.6.1': MATH_PACKAGES.map((name) => `org.apache.commons.math3.${name}`),
  'org.joda:joda-money:1.0.4': ['org.joda.money'],
  'org.apache.commons:commons-lang3:3.20.0': ['org.apache.commons.lang3.math'],
};

const options = program
  .name('pnpm run reach')
  .option('--filter <text>', 'only the packages that contain this', '')
  .option('--cases <count>', 'cases for each method', wholeNumber, 10)
  .option('--jdk <folder>', 'the JDK to use')
  .parse()
  .opts<{ filter: string; cases: number; jdk?: string }>();

function compileLister(jdk: Jdk): string {
  const classes = scratchFolder();
  const source = fileURLToPath(new URL('PublicMethods.java', import.meta.url));
  const roots = ['internal-jdk', 'internal-explorer'].map((folder) => join(ROOT, 'packages', folder, 'jvm'));
  javac(jdk, ['-d', classes, '-sourcepath', roots.join(delimiter)], [source]);
  return classes;
}

/** Returns each public method of a package with the reason why it got no case that returns, if it did not. */
async function tryPackage(
  jdk: Jdk,
  lister: string,
  name: string,
  jars: string[],
): Promise<Map<string, string | undefined>> {
  const listing = execFileSync(jdkTool(jdk.home, 'java'), ['-cp', lister, 'PublicMethods', name, ...jars]);
  const methods = String(listing)
    .trim()
    .split(/\r?\n/)
    .sort()
    .map((line) => line.split('\t'));
  const code = { classNames: [...new Set(methods.map(([className]) => className))], classpath: jars, sources: [] };
  // Library code runs here on made-up strings. The tools hold the guard that keeps it off the network, so they are a must.
  const tools = jarsOf(BYTECODE_TOOLS);
  const settings = {
    seed: 1,
    locale: DEFAULT_LOCALE,
    timeout: TIMEOUT_SECONDS,
    ignoredExceptions: [],
    purpose: 'RECORD' as const,
  };
  const explorer = await Explorer.start({ jdk, code, tools, ...settings });
  try {
    const reasons = new Map<string, string | undefined>();
    for (const [, signature] of methods) {
      const member = explorer.members.find(({ operation }) => operation.signature === signature);
      const sink = { reset() {}, take: () => 'more' as const };
      const findings = member && (await drawCases(explorer, member.operation, options.cases, [], sink));
      const obstacle = findings?.obstacle && inWords(findings.obstacle.reason);
      const reason = findings ? (obstacle ?? 'Java threw on every input') : 'it has no signature of its own';
      reasons.set(signature, findings?.returned ? undefined : reason);
    }
    return reasons;
  } finally {
    explorer.close();
  }
}

function shareLine(label: string, reasons: (string | undefined)[]): string {
  const reached = reasons.filter((reason) => reason === undefined).length;
  return `${label}: ${reached} of ${reasons.length} (${((100 * reached) / reasons.length).toFixed(1)}%)`;
}

await reportingInputErrors(async () => {
  const [jdk] = allowedJdks(OLDEST_JDK, options.jdk);
  const lister = compileLister(jdk);
  const all: (string | undefined)[] = [];
  for (const [artifact, packages] of Object.entries(LIBRARIES)) {
    for (const name of packages.filter((it) => it.includes(options.filter))) {
      const reasons = await tryPackage(jdk, lister, name, resolveArtifacts([artifact]));
      console.log(shareLine(name, [...reasons.values()]));
      for (const [signature, reason] of reasons)
        if (reason) console.log(`  ${signature.replaceAll(`${name}.`, '')}: ${reason}`);
      all.push(...reasons.values());
    }
  }
  if (all.length === 0) throw new InputError(`no package contains ${options.filter}`);

  const kinds = all.flatMap((reason) => reason?.replace(/\b(org|com)\.\S+[\w)\]]/g, '...') ?? []);
  const counts = [...new Set(kinds)].map((kind) => ({ kind, count: kinds.filter((it) => it === kind).length }));
  console.log('\nThe reasons:');
  for (const { kind, count } of counts.sort((a, b) => b.count - a.count))
    console.log(`${String(count).padStart(5)}  ${kind}`);
  console.log(`\n${shareLine(`With a case that returns, on JDK ${jdk.version}`, all)}`);
  if (all.length - kinds.length < TARGET_SHARE * all.length) process.exitCode = 1;
});
