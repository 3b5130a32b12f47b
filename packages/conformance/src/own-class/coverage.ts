import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Counter, Coverage, Explorer, FileCoverage, JavaMember } from '@java-numerics/internal-explorer';
import { sourcesJarOf } from '@java-numerics/internal-jdk';
import { shortened } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';

export interface CoverageOptions {
  /** The folder for the HTML. */
  coverage?: string;
  /** From 0 to 1. */
  minCoverage?: number;
  maven?: string[];
  project?: string;
}

const MAX_QUOTED_LINES = 15;

function ranges(numbers: number[]): string {
  return numbers
    .map((number, at) => {
      const [follows, isFollowed] = [numbers[at - 1] === number - 1, numbers[at + 1] === number + 1];
      return follows ? (isFollowed ? '' : `-${number}`) : `${at > 0 ? ', ' : ''}${number}`;
    })
    .join('');
}

/** Rounds down, so that 100% means all. */
function percent({ reached, total }: Counter): string {
  return `${Math.floor((reached * 1000) / total) / 10}%`;
}

function fileLines({ file, missedLines, partlyReachedLines }: FileCoverage, sources: string[]): string[] {
  const path = sources.flatMap((root) => [join(root, file), join(root, basename(file))]).find(existsSync);
  const all = [...missedLines, ...partlyReachedLines].sort((a, b) => a - b);
  if (path !== undefined && all.length <= MAX_QUOTED_LINES) {
    const text = readFileSync(path, 'utf8').split(/\r\n?|\n/);
    return all.map((number) => {
      const state = missedLines.includes(number) ? 'not reached' : 'a branch not reached';
      return `  ${file}:${number}: ${state}: ${shortened((text[number - 1] ?? '').trim(), 100)}`;
    });
  }
  return Object.entries({ 'lines not reached': missedLines, 'lines with a branch not reached': partlyReachedLines })
    .filter(([, numbers]) => numbers.length > 0)
    .map(([label, numbers]) => `  ${file}: ${label}: ${ranges(numbers)}`);
}

function sourceJarsOf({ maven = [], project }: CoverageOptions, notes: string[]): string[] {
  return maven.flatMap((artifact) => {
    try {
      return [sourcesJarOf(artifact, project)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push(`Maven has no sources for ${artifact}.`);
      return [];
    }
  });
}

/** Returns what the cases that were credited have reached, in figures and in words. Writes the HTML, if it is wanted. */
export async function measureCoverage(
  { explorer, members: checked }: { explorer: Explorer; members: JavaMember[] },
  options: CoverageOptions,
): Promise<{ coverage?: Coverage; notes: string[]; problems: string[] }> {
  const members = checked.map(({ signature }) => signature);
  const { coverage } = await explorer.ask('coverage', { members });
  if (!coverage) return { notes: [], problems: [] };
  const { branches, lines, files } = coverage;
  files.sort((a, b) => (a.file < b.file ? -1 : 1));

  const { sources, classpath } = explorer.options.code;
  const shares = Object.entries({ branches, lines }).map(
    ([name, own]) => `${own.reached} of ${own.total} ${name}${own.total > 0 ? ` (${percent(own)})` : ''}`,
  );
  const notes = [
    `Java coverage: ${shares.join(' and ')}.`,
    ...files.flatMap((file) => fileLines(file, [...sources, ...classpath])),
  ];
  if (options.coverage !== undefined) {
    const places = [...sources, ...sourceJarsOf(options, notes), ...classpath, process.cwd()];
    await explorer.ask('html', { members, folder: resolve(options.coverage), sources: places });
    notes.push(`Wrote the coverage to ${join(options.coverage, 'index.html')}.`);
  }

  // Code without a branch can still go unreached.
  const [measure, { reached, total }] = branches.total > 0 ? ['branches', branches] : ['lines', lines];
  const { minCoverage = 0 } = options;
  const isShort = minCoverage > 0 && !(reached / total >= minCoverage);
  const problem = `${reached} of ${total} ${measure} were reached, and --min-coverage asks for ${+(minCoverage * 100).toFixed(4)}%`;
  return { coverage, notes, problems: isShort ? [problem] : [] };
}
