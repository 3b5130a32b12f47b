// Runs all the vectors and the hot loops on other engines, and checks that each gives the very answers of this one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import { Argument, program } from 'commander';
import { buildSync } from 'esbuild';
import { packagePath, readText, vectorFilesIn } from '../../packages/conformance/for-tools.js';
import { reportingInputErrors } from '../input-errors.js';
import { onPath, output, pageInChromium } from '../programs.js';
import { ROOT } from '../workspace.js';
import { fromNpm, NPM_ENGINES, type NpmEngine } from './from-npm.js';
import type { EngineResult } from './in-engine.js';

const FOLDER = join(ROOT, 'out', 'engines');
const SCRIPT = join(FOLDER, 'vectors.js');
const PAGE = join(FOLDER, 'vectors.html');

async function onNpmEngine(engine: NpmEngine): Promise<string> {
  const { binary, args } = await fromNpm(engine);
  return output(binary, [...args, SCRIPT], FOLDER);
}

const ENGINES: Record<string, () => Promise<string>> = {
  ...Object.fromEntries(NPM_ENGINES.map((engine) => [engine, () => onNpmEngine(engine)])),
  chromium: () => pageInChromium(pathToFileURL(PAGE).href),
  spidermonkey: () =>
    output(onPath(['js140', 'js128', 'js115', 'js102'], "SpiderMonkey's shell (Debian: libmozjs-102-dev)"), [SCRIPT]),
};

function resultIn(printed: string): EngineResult {
  const encoded = /RESULT ([^\s<]+)/.exec(printed)?.[1];
  if (encoded === undefined) throw new Error(`The script gave no result:\n${printed.slice(0, 2000)}`);
  return JSON.parse(decodeURIComponent(encoded)) as EngineResult;
}

/** An engine that crashes has failed, and the others still get their turn. */
async function resultOn(name: string): Promise<EngineResult> {
  try {
    return resultIn(await ENGINES[name]());
  } catch (error) {
    return { passed: 0, failed: 1, hotLoops: 0, checksum: '', details: [messageOf(error)] };
  }
}

program
  .name('pnpm run engines')
  .addArgument(new Argument('[engines...]', 'which to run (default: all)').choices(Object.keys(ENGINES)))
  .parse();

await reportingInputErrors(async () => {
  buildSync({
    entryPoints: [join(ROOT, 'tools', 'engines', 'in-engine.ts')],
    outfile: SCRIPT,
    bundle: true,
    // The parts of conformance that use Node are read, and then dropped.
    external: ['node:*'],
    logOverride: { 'empty-import-meta': 'silent' },
    target: 'es2022',
    banner: { js: `const VECTOR_FILES = ${JSON.stringify(vectorFilesIn(packagePath('vectors')).map(readText))};` },
  });
  writeFileSync(PAGE, '<!doctype html><meta charset="utf-8"><script src="vectors.js"></script>');

  const here = resultIn(await output(process.execPath, [SCRIPT]));
  for (const name of program.args.length > 0 ? program.args : Object.keys(ENGINES)) {
    const { passed, failed, hotLoops, checksum, details } = await resultOn(name);
    if (passed > 0 && checksum !== here.checksum) {
      details.push(`Some answers differ from those of Node ${process.versions.node}.`);
    }
    console.log([...details, `${name}: ${passed} passed, ${failed} failed, after ${hotLoops} hot loops`].join('\n'));
    if (details.length + failed > 0 || passed === 0) process.exitCode = 1;
  }
});
