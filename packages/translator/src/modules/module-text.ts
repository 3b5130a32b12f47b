// Puts the written classes together with their imports and exports.
import type { Plan } from '../analysis/plan.js';
import type { ClassSymbol } from '../java/symbols.js';
import { groupedBy, present } from '../lookup.js';
import { firstFree } from '../naming/identifiers.js';
import type { TranslatedModule } from '../translation.js';
import { quoted } from '../writing/expressions/literals.js';
import { type Use, Uses } from '../writing/uses.js';
import type { Written } from '../writing/write-classes.js';
import type { Module } from './grouping.js';

function listOf(keyword: string, names: Use[], specifier: string): string {
  const hasValues = names.some(({ isValue }) => isValue);
  const spelled = names.map(
    ({ name, alias, isValue }) =>
      `${hasValues && !isValue ? 'type ' : ''}${name}${alias === name ? '' : ` as ${alias}`}`,
  );
  return `${keyword}${hasValues ? '' : ' type'} { ${spelled.join(', ')} } from ${quoted(specifier)};\n`;
}

export class ModuleTexts {
  private readonly homes = new Map<ClassSymbol, Module>();
  /** The classes that another module uses. */
  private readonly shared: Set<ClassSymbol | string>;

  constructor(
    private readonly modules: Module[],
    private readonly written: Written,
    private readonly plan: Plan,
    private readonly prefix: string,
  ) {
    for (const module of modules) for (const { symbol } of module.classes) this.homes.set(symbol, module);
    this.shared = new Set([
      ...plan.request.exported,
      ...modules.flatMap((module) => this.importsOf(module).map(({ from }) => from)),
    ]);
  }

  private importsOf(module: Module): Use[] {
    const all = new Uses();
    for (const { uses } of module.classes) for (const use of uses.byAlias.values()) all.add(use);
    return [...all.byAlias.values()].filter(({ from }) => typeof from === 'string' || this.homes.get(from) !== module);
  }

  private specifierOf({ from }: Use): string {
    if (typeof from === 'string') return this.prefix + from;
    return this.plan.sources.replacementOf(from) ?? `./${present(this.homes.get(from), from.name).name}.js`;
  }

  private textOf(module: Module): string {
    const headers = new Set(module.files.map((file) => this.written.headers.get(file)).filter(Boolean));
    const imports = [...groupedBy(this.importsOf(module), (use) => this.specifierOf(use))].map(([specifier, uses]) =>
      listOf('import', uses, specifier),
    );
    const classes = module.classes.map(({ symbol, comments, declarations }) => {
      const keyword = this.shared.has(symbol) ? 'export ' : '';
      return comments + declarations.map((it) => keyword + it).join('\n\n');
    });
    return `${[...headers, imports.join(''), ...classes].filter(Boolean).join('\n\n')}\n`;
  }

  /** Exports each class under Java's simple name, unless an earlier one has it. */
  private index(): string {
    const { request, names, interfaces } = this.plan;
    const taken = new Set<string>();
    const exports = request.exported.map((symbol): Use => {
      const name = names.ofClass(symbol);
      const alias = firstFree([symbol.simpleName, name], (it) => taken.has(it));
      taken.add(alias);
      return { from: symbol, name, alias, isValue: [undefined, 'class'].includes(interfaces.formOf(symbol)) };
    });
    return [...groupedBy(exports, (use) => this.specifierOf(use))]
      .map(([specifier, uses]) => listOf('export', uses, specifier))
      .join('');
  }

  all(): TranslatedModule[] {
    const translated = this.modules.map((module) => ({
      name: `${module.name}.ts`,
      text: this.textOf(module),
      sources: module.files.map(({ name, library }) => ({ name, library })),
    }));
    return [...translated, { name: 'index.ts', text: this.index(), sources: [] }];
  }
}
