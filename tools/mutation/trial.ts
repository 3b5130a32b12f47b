import { readFileSync } from 'node:fs';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { packagePath, vectorFilesIn } from '../../packages/conformance/for-tools.js';
import { startBundler } from './bundler.js';
import type { Check } from './in-sandbox.js';
import { type Mutant, mutatedText } from './mutants.js';
import { mentions, probing, type Reach } from './probes.js';
import { Sandbox } from './sandbox.js';
import type { Source } from './sources.js';

export type Fate = 'killed' | 'hung or crashed' | 'survived' | 'not reached';

export interface Verdict {
  mutant: Mutant;
  fate: Fate;
}

export interface Trial {
  mutants: Mutant[];
  /** Of all the libraries. */
  sources: Source[];
  tests: string[];
  vectors?: string[];
}

/** Returns the checks that may notice a mutant. */
function checksFor({ probes, names }: Reach, checks: Check[], testTexts: Map<string, string>): Check[] {
  const readsDirectly = ({ file, index, isField, probes: reached }: Check): boolean =>
    names !== undefined &&
    (index === undefined ? isField === true || reached.length === 0 : mentions(testTexts.get(file) ?? '', names));
  return checks.filter((check) => probes.some((probe) => check.probes.includes(probe)) || readsDirectly(check));
}

/** A test that leans on an earlier one would seem to kill every mutant, so only one that passes alone may kill. */
function judgeIn(sandbox: Sandbox, unmutated: string): (code: string, checks: Check[]) => Promise<Fate> {
  const passesAlone = new Map<string, boolean>();
  const keyOf = ({ file, index }: Check): string => `${file} ${index}`;
  return async function fateOf(code, checks) {
    const reply = await sandbox.ask(code, { checks: checks.filter((it) => passesAlone.get(keyOf(it)) !== false) });
    if (!reply) return 'hung or crashed';
    if (!reply.failure) return 'survived';
    const killer = reply.failure.check;
    if (killer?.index === undefined || passesAlone.has(keyOf(killer))) return 'killed';
    const alone = await sandbox.ask(unmutated, { checks: [killer] });
    passesAlone.set(keyOf(killer), alone !== undefined && !alone.failure);
    if (passesAlone.get(keyOf(killer))) return 'killed';
    console.warn(`warning: left out "${killer.title}" in ${killer.file}, which fails when it runs alone`);
    return fateOf(code, checks);
  };
}

/**
 * Yields the fate of each mutant.
 *
 * @throws InputError if a check fails on the unmutated code.
 */
export async function* verdictsOf({ mutants, sources, tests, vectors }: Trial): AsyncGenerator<Verdict> {
  const [bundler, sandbox] = [await startBundler(tests), new Sandbox()];
  try {
    const { texts, reaches } = probing(mutants, sources);
    const survey = [...(vectors ?? vectorFilesIn(packagePath('vectors'))), ...tests];
    const { checks, onImport, failure } = (await sandbox.ask(await bundler.bundle(texts), { survey })) ?? {};
    if (!checks) throw new InputError(`the unmutated code fails: ${failure?.message ?? 'it hung or crashed'}`);
    checks.sort((a, b) => a.cost - b.cost);

    const testTexts = new Map(tests.map((path) => [path, readFileSync(path, 'utf8')]));
    const fateOf = judgeIn(sandbox, await bundler.bundle(new Map()));
    for (const [index, mutant] of mutants.entries()) {
      const { probes, names } = reaches[index];
      const near = checksFor(reaches[index], checks, testTexts);
      // What a function does on import, any check may see.
      const isOnImport = names === undefined && probes.some((probe) => onImport?.includes(probe));
      const own = isOnImport ? [...new Set([...near, ...checks])] : near;
      const changed = new Map([[mutant.source.path, mutatedText(mutant)]]);
      yield { mutant, fate: own.length === 0 ? 'not reached' : await fateOf(await bundler.bundle(changed), own) };
    }
  } finally {
    sandbox.close();
    await bundler.close();
  }
}
