// One run of the command, from its options to its exit code.
import { type Format, onInterrupt } from '@java-numerics/conformance/internal';
import type { CodeOptions, Jdk } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { readJava } from '../reading/read-java.js';
import type { Translation, TranslationOptions } from '../translation.js';
import { checkTranslation, unfinishedCheck } from './check/check.js';
import { chooseJdk } from './choose-jdk.js';
import { Formatter } from './formatter.js';
import { checkOutFolder, readFolder } from './output/folder.js';
import { type OutputFile, withHeader } from './output/header.js';
import { planOutput } from './output/plan.js';
import { writeAll } from './output/write-all.js';
import { Progress } from './progress.js';
import { dependenciesAround, packagesOf, prefixFor } from './project.js';
import { parseReplacements } from './replacements.js';
import { REPORT_FORMATS } from './report/formats.js';
import { exitCodeOf, type Summary } from './report/summary.js';

export interface CommandOptions extends CodeOptions {
  out: string;
  member?: string[];
  replace?: string[];
  check?: boolean;
  force?: boolean;
  jdk?: string;
  report: Format;
}

interface Translated {
  translation: Translation;
  /** The binary names of the classes that were asked for. */
  asked: string[];
  formatter: Formatter;
}

function codeOptionsOf(files: string[], options: CommandOptions): CodeOptions {
  const { classpath, maven, project, encoding } = options;
  const source = [...files, ...(options.source ?? [])];
  if (source.length === 0 && (classpath ?? maven ?? project) === undefined) {
    throw new InputError('name a .java file, or say where the class is with --source, --maven or --project');
  }
  return { source: source.length > 0 ? source : undefined, class: options.class, classpath, maven, project, encoding };
}

async function loadTranslator(): Promise<typeof import('../translate.js')> {
  const translator = await import('../translate.js');
  translator.warmUp();
  return translator;
}

/** TypeScript and Prettier take about as long to load as javac takes to read, so all three go on at once. */
async function translateCode(
  code: CodeOptions,
  jdk: Jdk,
  out: string,
  options: TranslationOptions,
): Promise<Translated> {
  options.onProgress?.('Reading the Java');
  const [program, { translate }, formatter] = await Promise.all([
    readJava(code, jdk),
    loadTranslator(),
    Formatter.load(out),
  ]);
  return { translation: translate(program, options), asked: program.asked.map(({ name }) => name), formatter };
}

async function filesOf({ translation, asked, formatter }: Translated, progress: Progress): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  for (const { name, text, sources } of translation.modules) {
    progress.show(`Formatting ${name}`);
    const isHere = (className: string): boolean =>
      name === 'index.ts' || translation.classes.some((it) => it.name === className && it.module === name);
    files.push(
      withHeader({ name, text: await formatter.format(name, text) }, { sources, asked: asked.filter(isHere) }),
    );
  }
  return files;
}

/** TypeScript and Prettier recurse once for each link of some chains, and can run out of stack within our limits. */
function refuseDepth(error: unknown): never {
  if (!(error instanceof RangeError)) throw error;
  throw new InputError(
    `an expression is nested too deeply for TypeScript (${error.message}). Split chains of over 200 operators or calls.`,
  );
}

export async function run(files: string[], options: CommandOptions): Promise<number> {
  const { out, member: members = [], force = false } = options;
  const code = codeOptionsOf(files, options);
  checkOutFolder(out);
  const replacements = parseReplacements(options.replace ?? [], out);
  const dependencies = dependenciesAround(out);
  const prefix = prefixFor(dependencies);
  const jdk = chooseJdk(options.jdk);

  const progress = new Progress();
  const onProgress = (activity: string): void => progress.show(activity);
  const translated = await translateCode(code, jdk, out, { members, replacements, prefix, onProgress }).catch(
    refuseDepth,
  );
  const { translation, asked, formatter } = translated;
  const modules = await filesOf(translated, progress).catch(refuseDepth);
  progress.stop();

  const request = { out, asked, members, imported: [...replacements.values()], force };
  const plan = planOutput(modules, readFolder(out), request);
  writeAll(out, plan.changes);

  const summary: Summary = {
    out,
    translation,
    changes: plan.changes,
    notes: [...formatter.notes, ...plan.notes],
    packages: packagesOf(translation.packages, dependencies),
  };
  const print = (whole: Summary): boolean => process.stdout.write(REPORT_FORMATS[options.report](whole));
  if (options.check) {
    const stopListening = onInterrupt(() => print({ ...summary, check: unfinishedCheck('it was interrupted') }));
    summary.check = await checkTranslation(translation, { ...options, ...code, class: asked, jdk: jdk.home });
    stopListening();
  }
  print(summary);
  return exitCodeOf(summary);
}
