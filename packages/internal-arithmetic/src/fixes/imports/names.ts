// Chooses how a fix spells a name of java-numerics: as the file imports it already, or by a new import.
import ts from 'typescript';
import type { Analysis } from '../../analysis.js';
import { nameOf, originOf, unaliased } from '../../syntax/symbols.js';
import { FROUND_ALIAS } from '../../types/primitives.js';
import { ENTRY_OF, MEMBER_ENTRY_OF, parseSpecifier } from './entries.js';
import { FROUND, type Import } from './lists.js';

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

/** Returns what a name means at a place, if anything. A built-in type, such as the DOM's `BigInteger`, gives way. */
export function meaningOf(name: string, site: ts.Node, analysis: Analysis): ts.Symbol | undefined {
  const symbol = analysis.checker.resolveName(name, site, ANY_MEANING, false);
  const isBuiltInType = symbol && !symbol.valueDeclaration && originOf(symbol.declarations?.[0], analysis) === 'engine';
  return isBuiltInType ? undefined : symbol;
}

/** Returns the names of the constants that a file declares at its top. */
function constantsIn(file: ts.SourceFile): ts.Identifier[] {
  const lists = file.statements.filter(ts.isVariableStatement).map(({ declarationList }) => declarationList);
  return lists
    .flatMap((list) => (list.flags & ts.NodeFlags.Const ? list.declarations : []))
    .flatMap(({ name }) => (ts.isObjectBindingPattern(name) ? name.elements.map((it) => it.name) : name))
    .filter(ts.isIdentifier);
}

function isFround(symbol: ts.Symbol | undefined, analysis: Analysis): boolean {
  const method = symbol && analysis.checker.getTypeOfSymbol(symbol).getSymbol();
  return method?.name === 'fround' && originOf(method.valueDeclaration, analysis) === 'engine';
}

/** The names in one file. */
export class Names {
  private readonly bindings: Binding[];
  /** The file's own names for `Math.fround`. */
  private frounds: ts.Identifier[] | undefined;
  private readonly temporaries = new Map<ts.Node, Map<string, string>>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly file: ts.SourceFile,
    private readonly analysis: Analysis,
  ) {
    this.bindings = file.statements.filter(ts.isImportDeclaration).flatMap(bindingsOf);
  }

  /** Returns the spelling at `site` of an export, of a static member such as `Double.toString`, or of a global. */
  spell(name: string, entry: string | undefined, site: ts.Node): Spelling {
    if (name === FROUND_ALIAS) return this.fround(site);
    const [owner, member] = name.split('.');
    const home = entry ?? ENTRY_OF.get(owner);
    if (!home) return { text: this.global(name, site) };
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

  /** A port may well have a `Math` or a `Number` of its own. */
  private global(name: string, site: ts.Node): string {
    const meaning = meaningOf(name.split('.')[0], site, this.analysis);
    return !meaning || originOf(meaning.valueDeclaration, this.analysis) === 'engine' ? name : `globalThis.${name}`;
  }

  private fround(site: ts.Node): Spelling {
    const { analysis, file } = this;
    const meaning = (name: string): ts.Symbol | undefined => meaningOf(name, site, analysis);
    this.frounds ??= constantsIn(file).filter((it) => isFround(analysis.checker.getSymbolAtLocation(it), analysis));
    const own = this.frounds.find((it) => it.pos < site.pos && meaning(it.text)?.valueDeclaration === it.parent);
    if (own) return { text: own.text };
    const usual = meaning(FROUND_ALIAS);
    if (!usual && this.global('Math', file) === 'Math') return { text: FROUND_ALIAS, needs: FROUND };
    const isImported = usual?.flags === ts.SymbolFlags.Alias && isFround(usual, analysis);
    return { text: isImported ? FROUND_ALIAS : this.global('Math.fround', site) };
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
