// Times ESLint's command on 10,000 lines, with typescript-eslint's type-checked rules, without and with the plugin.
import { join } from 'node:path';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { output } from '../programs.js';
import { ROOT } from '../workspace.js';
import { writeBatches } from './batches.js';
import { Project } from './project.js';
import { paste, REAL_CLASSES } from './real-methods.js';

const LINES = 10_000;
const MOST_ADDED = 1 / 3;

const linesOf = (text: string): number => text.split('\n').length;

function configOf(withPlugin: boolean): string {
  return `import { writeFileSync } from 'node:fs';
import tseslint from ${JSON.stringify(import.meta.resolve('typescript-eslint'))};
${withPlugin ? "import plugin from '@java-numerics/eslint-plugin';" : ''}
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  writeFileSync('seconds.txt', String((user + system) / 1e6));
  process.exitCode = 0; // reports are expected
});
export default [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  ${withPlugin ? 'plugin.configs.recommended' : ''}
];`;
}

/** Copies the real classes until the project has enough lines, and returns the copies' names. */
async function realFiles(project: Project, fixed: boolean): Promise<string[]> {
  for (const name of REAL_CLASSES) {
    paste(project, name);
    await project.fix(`${name}.ts`, (rule) => fixed || rule === 'missing-imports');
  }
  const texts = REAL_CLASSES.map((name) => project.read(`${name}.ts`));
  const copies = Math.ceil(LINES / linesOf(texts.join('')));
  return Array.from({ length: copies * texts.length }, (_, index) => {
    project.write(`copy${index}.ts`, texts[index % texts.length]);
    return `copy${index}.ts`;
  });
}

async function randomFiles(project: Project): Promise<string[]> {
  const names = writeBatches(project, 450, 'timing').map(({ name }) => `${name}.ts`);
  for (const name of names) await project.fix(name);
  return names;
}

/** Returns the least CPU seconds without and with the plugin, over rounds that take turns. */
async function timed(project: Project, files: string[], rounds: number): Promise<number[]> {
  const least = [Infinity, Infinity];
  for (let run = 0; run < 2 * rounds; run++) {
    project.write('eslint.config.js', configOf(run % 2 === 1));
    const command = [join(ROOT, 'node_modules/eslint/bin/eslint.js'), '--output-file', 'report.txt', ...files];
    await output(process.execPath, command, project.folder);
    least[run % 2] = Math.min(least[run % 2], Number(project.read('seconds.txt')));
  }
  return least;
}

const WORKLOADS: Record<string, (project: Project) => Promise<string[]>> = {
  'the real methods, fixed': (project) => realFiles(project, true),
  'the real methods, as pasted': (project) => realFiles(project, false),
  'random methods, fixed': randomFiles,
};

program.name('pnpm run lint-timing').option('--rounds <count>', 'how often to run each', Number, 3).parse();

await reportingInputErrors(async () => {
  const { rounds } = program.opts<{ rounds: number }>();
  if (!Number.isInteger(rounds) || rounds < 1) throw new InputError('--rounds takes a whole number from 1');
  for (const [name, write] of Object.entries(WORKLOADS)) {
    const project = new Project();
    const files = await write(project);
    const lines = linesOf(files.map((file) => project.read(file)).join(''));
    const [without, withPlugin] = await timed(project, files, rounds);
    project.remove();
    const added = withPlugin / without - 1;
    const seconds = `${without.toFixed(1)} s of CPU without the plugin, ${withPlugin.toFixed(1)} s with it`;
    console.log(`${name}, ${lines} lines: ${seconds}, ${Math.round(100 * added)}% more`);
    if (added > MOST_ADDED) process.exitCode = 1;
  }
});
