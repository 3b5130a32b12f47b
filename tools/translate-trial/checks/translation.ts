// Judges the translation of a batch, and lays each fault at the specimens whose Java it comes from.
import { basename } from 'node:path';
import type { Place, Translation } from '../../../packages/translator/for-tools.js';
import type { Folder } from '../folder.js';
import type { Failure, FailureKind, ModuleProblem, Specimen } from '../specimen.js';
import { buildEntry, writeModules } from './modules.js';
import { PortRunner } from './port-runner.js';
import { sourceProblems } from './source.js';
import { firstDifference } from './traces.js';

export interface TranslatedBatch {
  readonly folder: Folder;
  readonly specimens: Specimen[];
  /** The JVM's traces for each specimen. */
  readonly expected: string[][];
  readonly translation: Translation;
}

/** What comes from no specimen's file, as the index does, is the fault of all. */
function blamed(specimens: Specimen[], paths: string[], kind: FailureKind, detail: string): Failure[] {
  const names = paths.map((path) => basename(path));
  const owners = specimens.filter(({ files }) => [...files.keys()].some((path) => names.includes(basename(path))));
  return (owners.length > 0 ? owners : specimens).map((specimen) => ({ specimen, kind, detail }));
}

function admitted({ specimens, translation }: TranslatedBatch): Failure[] {
  const at = ({ path, line }: Place, kind: FailureKind, text: string): Failure[] =>
    blamed(specimens, [path], kind, `${basename(path)}:${line}: ${text}`);
  return [
    ...translation.stubs.flatMap((stub) => at(stub, 'stub', `${stub.member}: ${stub.reason}`)),
    ...translation.warnings.flatMap((warning) => at(warning, 'warning', warning.message)),
  ];
}

function inModules({ specimens, translation }: TranslatedBatch, problems: ModuleProblem[]): Failure[] {
  return problems.flatMap(({ module, kind, detail }) => {
    const sources = translation.modules.find(({ name }) => name === module)?.sources ?? [];
    return blamed(
      specimens,
      sources.map(({ name }) => name),
      kind,
      detail,
    );
  });
}

async function differences(
  { folder, specimens, expected, translation }: TranslatedBatch,
  timeout: number,
): Promise<Failure[]> {
  const failures: Failure[] = [];
  const runner = new PortRunner(timeout);
  try {
    for (const [position, specimen] of specimens.entries()) {
      const { traces, stop } = await runner.run(await buildEntry(folder, translation.modules, specimen.name), specimen);
      folder.write(`traces/${specimen.name}.port.txt`, traces.join('\n\n'));
      const detail = firstDifference(expected[position], traces, specimen.separator);
      if (detail !== undefined) failures.push({ specimen, kind: 'trace', detail });
      if (stop) failures.push({ specimen, ...stop });
    }
  } finally {
    await runner.close();
  }
  return failures;
}

/** Returns every fault, with causes before what they may lead to. */
export async function failuresOf(batch: TranslatedBatch, timeout: number): Promise<Failure[]> {
  const { folder, translation } = batch;
  return [
    ...admitted(batch),
    ...inModules(batch, await writeModules(folder, translation.modules)),
    ...(await differences(batch, timeout)),
    ...inModules(
      batch,
      sourceProblems(
        folder,
        translation.modules.map(({ name }) => name),
      ),
    ),
  ];
}
