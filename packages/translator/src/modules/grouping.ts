// Each Java file becomes a module, but those that need each other while they load must share one.
import type { Plan } from '../analysis/plan.js';
import type { ClassSymbol } from '../java/symbols.js';
import type { SourceFile } from '../java/tree.js';
import { closureOf, groupedBy, inOrderOfNeed, present } from '../lookup.js';
import { firstAvailable, kebabCase } from '../naming/identifiers.js';
import type { WrittenClass } from '../writing/write-classes.js';

export interface Module {
  /** Without `.ts`. */
  name: string;
  files: SourceFile[];
  /** Each comes after those that it needs while it loads. */
  classes: WrittenClass[];
}

/** `index` is the entry, and Windows keeps the rest for its devices. */
const RESERVED_NAME = /^(?:index|con|prn|aux|nul|com\d|lpt\d)$/;
const LONGEST_NAME = 100;

/** In a circle of imports, the order of loading depends on where it is entered. */
function mergeCircles(classes: WrittenClass[], { sources, loading }: Plan): Map<SourceFile, Set<SourceFile>> {
  const byFile = groupedBy(classes, ({ symbol }) => sources.fileOf(symbol));
  const filesOf = (symbols: (ClassSymbol | string)[]): SourceFile[] =>
    symbols.flatMap((it) => (typeof it !== 'string' && sources.has(it) ? [sources.fileOf(it)] : []));
  const valuesUsedBy = ({ uses }: WrittenClass): SourceFile[] =>
    filesOf([...uses.byAlias.values()].filter((it) => it.isValue).map((it) => it.from));
  const imports = new Map([...byFile].map(([file, own]) => [file, new Set(own.flatMap(valuesUsedBy))]));
  const reach = new Map([...byFile.keys()].map((file) => [file, closureOf([file], (it) => imports.get(it) ?? [])]));

  const groups = new Map([...byFile.keys()].map((file) => [file, new Set([file])]));
  for (const [file, own] of byFile) {
    for (const needed of filesOf(own.flatMap(({ symbol }) => loading.loadNeedsOf(symbol)))) {
      if (!reach.get(needed)?.has(file) || !reach.get(file)?.has(needed)) continue;
      const merged = new Set([...present(groups.get(file)), ...present(groups.get(needed))]);
      for (const member of merged) groups.set(member, merged);
    }
  }
  return groups;
}

function namesFor({ name }: SourceFile): string[] {
  const parts = name
    .replace(/\.java$/, '')
    .split('/')
    .map((part) => kebabCase(part).slice(0, LONGEST_NAME).replace(/-$/, ''));
  const own = parts.at(-1) || 'module';
  return [own, parts.at(-2) ? `${parts.at(-2)}-${own}` : `${own}-class`];
}

export function groupIntoModules(classes: WrittenClass[], plan: Plan): Module[] {
  const { sources, loading, request } = plan;
  const groups = mergeCircles(classes, plan);
  const bySymbol = new Map(classes.map((it) => [it.symbol, it]));
  const needsOf = ({ symbol }: WrittenClass): WrittenClass[] =>
    loading.loadNeedsOf(symbol).flatMap((it) => bySymbol.get(it) ?? []);
  const taken = new Set<string>();
  const askedFirst = [...request.exported.flatMap((it) => bySymbol.get(it) ?? []), ...classes];
  return [...groupedBy(askedFirst, ({ symbol }) => groups.get(sources.fileOf(symbol))).values()].map((members) => {
    const own = inOrderOfNeed(
      classes.filter((it) => members.includes(it)),
      needsOf,
    );
    const files = [...new Set(members.map(({ symbol }) => sources.fileOf(symbol)))];
    const name = firstAvailable(namesFor(files[0]), (it) => taken.has(it) || RESERVED_NAME.test(it));
    taken.add(name);
    return { name, files, classes: own };
  });
}
