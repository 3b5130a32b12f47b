// Chooses how a fix spells a name of java-numerics: as the file imports it already, or by a new import.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { nameOf, originOf, unaliased } from '../syntax/symbols.js';
import { ENTRY_OF, MEMBER_ENTRY_OF, parseSpecifier } from './entries.js';
import type { Import } from './imports.js';

/** A name as the code spells it, and the import that is missing for it. */
interface Spelling {
  readonly text: string;
  readonly needs?: Import;
}

interface Binding {
  readonly entry: string;
  /** The exported name, or '*' for a namespace. */
  readonly name: string;
  readonly local: ts.Identifier;
  readonly isTypeOnly: boolean;
}

const JDK_17_NAMES: Record<string, string> = { 'Double.toString': 'doubleToString', 'Float.toString': 'floatToString' };
const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

function bindingsOf({ moduleSpecifier, importClause }: ts.ImportDeclaration): Binding[] {
  const entry = parseSpecifier(moduleSpecifier)?.entry;
  const bindings = importClause?.namedBindings;
  if (!entry || !bindings) return [];
  const { isTypeOnly } = importClause;
  if (ts.isNamespaceImport(bindings)) return [{ entry, name: '*', local: bindings.name, isTypeOnly }];
  return bindings.elements.map((element) => ({
    entry,
    name: (element.propertyName ?? element.name).text,
    local: element.name,
    isTypeOnly: isTypeOnly || element.isTypeOnly,
  }));
}

/** Returns what a name means at a place, if anything. */
export function meaningOf(name: string, site: ts.Node, { checker }: Analysis): ts.Symbol | undefined {
  return checker.resolveName(name, site, ANY_MEANING, false);
}

/** The names in one file. */
export class Names {
  private readonly bindings: Binding[];
  private readonly temporaries = new Map<ts.Node, Map<string, string>>();
  private readonly taken = new Set<string>();

  constructor(
    file: ts.SourceFile,
    private readonly analysis: Analysis,
  ) {
    this.bindings = file.statements.filter(ts.isImportDeclaration).flatMap(bindingsOf);
  }

  /** Returns the spelling at `site` of an export, or of a static member such as `Double.toString`. A global is itself. */
  spell(name: string, entry: string | undefined, site: ts.Node): Spelling {
    const [owner, member] = name.split('.');
    const home = entry ?? ENTRY_OF.get(owner);
    if (!home) return { text: name };
    const plain = member && this.plainMember(owner, member, site);
    if (plain) return { text: plain };
    const existing = this.existing(owner, home, site);
    const spelling = existing ? { text: existing } : this.added(owner, home, site);
    return member ? { ...spelling, text: `${spelling.text}.${member}` } : spelling;
  }

  /** Returns a name that hides no other. One site always gets the same one. */
  unused(stem: string, site: ts.Node): string {
    const own = this.temporaries.get(site) ?? new Map<string, string>();
    this.temporaries.set(site, own);
    const { text } = site.getSourceFile();
    for (let count = 1; !own.has(stem); count++) {
      const name = count === 1 ? stem : stem + count;
      const key = `${site.parent.pos} ${name}`;
      const isFree =
        !meaningOf(name, site, this.analysis) && !text.slice(site.pos, site.end).split(/\W/).includes(name);
      if (!isFree || this.taken.has(key)) continue;
      this.taken.add(key);
      own.set(stem, name);
    }
    return own.get(stem) as string;
  }

  private isVisible({ local }: Binding, site: ts.Node): boolean {
    return meaningOf(local.text, site, this.analysis)?.declarations?.includes(local.parent as ts.Declaration) ?? false;
  }

  private find(test: (binding: Binding) => boolean, site: ts.Node): string | undefined {
    return this.bindings.find((it) => !it.isTypeOnly && test(it) && this.isVisible(it, site))?.local.text;
  }

  private plainMember(owner: string, member: string, site: ts.Node): string | undefined {
    const older = JDK_17_NAMES[`${owner}.${member}`];
    return (
      this.find(({ entry, name }) => entry === 'java-double/jdk17' && name === older, site) ??
      this.find(({ entry, name }) => entry === MEMBER_ENTRY_OF.get(owner) && name === member, site)
    );
  }

  private existing(name: string, entry: string, site: ts.Node): string | undefined {
    const isClass = ENTRY_OF.has(name);
    const named = this.find((it) => it.name === name && (isClass || it.entry === entry), site);
    if (named) return named;
    const namespace = this.find((it) => it.name === '*' && it.entry === entry, site);
    if (namespace) return `${namespace}.${name}`;
    // It may come through a module of the project's own.
    const local = meaningOf(name, site, this.analysis);
    if (!isClass || local?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return undefined;
    const symbol = unaliased(local, this.analysis);
    const isOurs = symbol && nameOf(symbol) === name && originOf(symbol.valueDeclaration, this.analysis) === entry;
    return isOurs ? name : undefined;
  }

  private added(name: string, entry: string, site: ts.Node): Spelling {
    const typeOnly = this.bindings.find((it) => it.isTypeOnly && it.name === name && this.isVisible(it, site));
    if (typeOnly) {
      const local = typeOnly.local.text;
      return { text: local, needs: { entry: typeOnly.entry, name, local } };
    }
    const alias = `java${name[0].toUpperCase()}${name.slice(1)}`;
    let local = name;
    for (let count = 1; meaningOf(local, site, this.analysis); count++) local = count === 1 ? alias : alias + count;
    return { text: local, needs: { entry, name, local } };
  }
}
