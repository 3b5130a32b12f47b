// What `record` and `diff` do alike before the first case.
import {
  BYTECODE_TOOLS,
  Explorer,
  type JavaMember,
  JavaProblem,
  type Settings,
} from '@java-numerics/internal-explorer';
import {
  allowedJdks,
  type CodeOptions,
  DEFAULT_LOCALE,
  jarsOf,
  OLDEST_JDK,
  prepareCode,
  ToolError,
} from '@java-numerics/internal-jdk';
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { matchesFilters } from '../check/select.js';
import { checkWritable, readText } from '../format/files.js';
import { parseBounds } from '../inputs/bounds.js';
import { parseInputsFile } from '../inputs/inputs-file.js';
import type { Input } from '../inputs/recipe.js';
import type { LeftOut } from '../report/report.js';
import type { CoverageOptions } from './coverage.js';

export interface ExploreOptions extends CodeOptions, CoverageOptions {
  jdk?: string;
  locale?: string;
  timeout: number;
  filter?: string[];
  inputs?: string;
  arg?: string[];
  ignoreException?: string[];
}

export interface Exploration {
  explorer: Explorer;
  /** The members that the filters match. */
  members: JavaMember[];
  given: Map<Operation, Input[]>;
  leftOut: LeftOut[];
  notes: string[];
}

function withoutTools(cause: string, { coverage, minCoverage }: CoverageOptions): string {
  if ((coverage ?? minCoverage) !== undefined) throw new InputError(`coverage takes JaCoCo and ASM: ${cause}`);
  return (
    'warning: JaCoCo and ASM are not at hand, so the inputs come from the types alone, coverage is not measured, ' +
    `Math must agree to the last bit, and the code runs unguarded. The cause: ${cause}`
  );
}

function findTools(options: ExploreOptions, notes: string[]): string[] {
  try {
    return jarsOf(BYTECODE_TOOLS, options.project);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const detail = error instanceof ToolError ? `: ${error.output.trim().split('\n')[0]}` : '';
    notes.push(withoutTools(error.message + detail, options));
    return [];
  }
}

type RunSettings = Pick<Settings, 'seed' | 'purpose'>;

async function startExplorer(options: ExploreOptions, settings: RunSettings, notes: string[]): Promise<Explorer> {
  const { timeout, locale = DEFAULT_LOCALE, ignoreException: ignoredExceptions = [] } = options;
  const jdks = allowedJdks(OLDEST_JDK, options.jdk);
  const code = prepareCode(options, jdks[0]);
  for (let jdk = jdks[0], tools = findTools(options, notes); ;) {
    try {
      return await Explorer.start({ jdk, code, tools, locale, timeout, ignoredExceptions, ...settings });
    } catch (error) {
      if (!(error instanceof JavaProblem)) throw error;
      const { feature, version } = jdk;
      const later = jdks.find((other) => other.feature > feature);
      if (later && error.code === 'too-new-for-jdk') {
        notes.push(
          `JDK ${version} is too old for the class files, and none was chosen, so JDK ${later.version} answers.`,
        );
        jdk = later;
      } else if (tools.length > 0 && error.code === 'too-new-for-tools') {
        notes.push(withoutTools('the class files are newer than they can read.', options));
        tools = [];
      } else {
        throw error;
      }
    }
  }
}

/** Prepares the user's code, starts a JVM on it, and reads the user's own inputs and bounds. */
export async function openExploration(options: ExploreOptions, settings: RunSettings): Promise<Exploration> {
  const { inputs, arg = [], filter = [] } = options;
  if (options.coverage !== undefined) checkWritable(options.coverage);
  const inputsText = inputs === undefined ? '' : readText(inputs);
  const notes: string[] = [];
  const explorer = await startExplorer(options, settings, notes);
  try {
    const operations = explorer.members.map(({ operation }) => operation);
    for (const { operation, ...bound } of parseBounds(arg, explorer.members)) {
      await explorer.teach('bound', { signature: operation.signature, ...bound });
    }
    return {
      explorer,
      members: explorer.members.filter(({ operation }) => matchesFilters(operation, filter)),
      given: parseInputsFile(inputsText, inputs ?? '', operations),
      leftOut: explorer.unspeakable
        .filter((signature) => matchesFilters({ signature }, filter))
        .map((signature) => ({ signature, reason: 'its name is not ASCII' })),
      notes,
    };
  } catch (error) {
    explorer.close();
    throw error;
  }
}
