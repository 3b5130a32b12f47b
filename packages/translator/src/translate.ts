// From javac's trees to TypeScript. docs/contributing.md has the map of the passes.
import { ToolError } from '@java-numerics/internal-jdk';
import { CodeGraph } from './analysis/code-graph.js';
import { IdleInitializers } from './analysis/idle-initializers.js';
import { findNeeds, type Needs } from './analysis/needs.js';
import { type Plan, planFor } from './analysis/plan.js';
import { type Request, requestFor } from './analysis/requests.js';
import { desugar } from './desugaring/desugar.js';
import { isWritten } from './java/build.js';
import { membersOf, type Sources } from './java/sources.js';
import type { JavaProgram, Member } from './java/tree.js';
import { isConstructor } from './java/types.js';
import { ENTRIES } from './jdk/entries.js';
import { present } from './lookup.js';
import { groupIntoModules, type Module } from './modules/grouping.js';
import { ModuleTexts } from './modules/module-text.js';
import type { Refusal } from './refusal.js';
import { consequencesOf, stubsOf } from './stubs.js';
import type { Place, TranslatedClass, Translation, TranslationOptions } from './translation.js';
import { finish } from './typescript/finish.js';
import { writeClasses, type Written } from './writing/write-classes.js';

export { warmUp } from './typescript/finish.js';

function checkCompiles({ classes, members }: Needs): void {
  const errors = classes
    .flatMap((it) => [it, ...membersOf(it).filter((member) => members.has(member))])
    .flatMap((it) => it.errors ?? []);
  if (errors.length > 0)
    throw new ToolError('javac found errors in what is to be translated', [...new Set(errors)].join('\n'));
}

/** A member that is refused becomes a stub, and what only it needed is then left out. So this takes a few rounds. */
function writeWithStubs(sources: Sources, request: Request): { plan: Plan; written: Written } {
  const stubs = new Map<Member, Refusal>();
  const wholeGraph = new CodeGraph(sources, new Map());
  const idle = new IdleInitializers(wholeGraph);
  for (;;) {
    const job = { sources, request, stubs, needs: findNeeds(request, new CodeGraph(sources, stubs), idle) };
    let refusals = consequencesOf(job, wholeGraph);
    if (refusals.size === 0) {
      checkCompiles(job.needs);
      const plan = planFor(job);
      const written = writeClasses(plan);
      if (written.refusals.size === 0) return { plan, written };
      refusals = written.refusals;
    }
    // A refusal in the little that is written of a stub would come back for ever.
    const known = stubs.size;
    for (const [member, refusal] of refusals) if (!stubs.has(member)) stubs.set(member, refusal);
    if (stubs.size === known) throw [...refusals.values()][0];
  }
}

function classesOf(modules: Module[], { sources, needs, stubs }: Plan): TranslatedClass[] {
  return modules.flatMap(({ name, classes }) =>
    classes.map(({ symbol }) => {
      const members = membersOf(sources.declarationOf(symbol)).filter(
        (it) => needs.members.has(it) && !stubs.has(it) && isWritten(it),
      );
      return { name: symbol.name, module: `${name}.ts`, members: members.flatMap((it) => sources.titlesOf(it)) };
    }),
  );
}

function packagesOf(texts: string[], prefix: string): string[] {
  const imported = Object.values(ENTRIES).filter((entry) =>
    texts.some((text) => text.includes(`} from '${prefix}${entry}';`)),
  );
  const names = imported.map((entry) => (prefix.startsWith('@') ? prefix + entry.split('/')[0] : prefix.slice(0, -1)));
  return [...new Set(names)].sort();
}

function filtersOf({ isNarrowed, members }: Request): string[] {
  const filterOf = (member: Member): string[] => {
    if (member.kind === 'initializer') return [];
    const { symbol } = member;
    if (symbol.kind === 'variable') return [`${present(symbol.owner).name}.${symbol.name}:`];
    return [`${symbol.owner.name}.${isConstructor(symbol) ? 'new' : symbol.name}(`];
  };
  return isNarrowed ? [...new Set(members.flatMap(filterOf))] : [];
}

/** Changes the program's trees, so a program can be translated only once. */
export function translate(program: JavaProgram, options: TranslationOptions): Translation {
  const { prefix, replacements, onProgress } = options;
  onProgress?.('Translating');
  const sources = desugar(program.files, replacements);
  const request = requestFor(program.asked, options.members, sources);
  const { plan, written } = writeWithStubs(sources, request);
  const modules = groupIntoModules(written.classes, plan);
  const drafts = new ModuleTexts(modules, written, plan, prefix).all();
  const { texts, leftovers } = finish(
    new Map(drafts.map(({ name, text }) => [name, text])),
    prefix,
    [...replacements.values()],
    onProgress,
  );
  const placeOf = (name: string): Place =>
    sources.placeOf((modules.find((it) => `${it.name}.ts` === name) ?? modules[0]).classes[0].symbol);
  return {
    modules: drafts.map((draft) => ({ ...draft, text: present(texts.get(draft.name)) })),
    classes: classesOf(modules, plan),
    stubs: stubsOf(plan),
    warnings: [
      ...written.warnings,
      ...leftovers.map(({ module, message }) => ({ ...placeOf(module), message: `In ${module}: ${message}` })),
    ],
    packages: packagesOf([...texts.values()], prefix),
    filters: filtersOf(request),
  };
}
