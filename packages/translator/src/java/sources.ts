import { closureOf, entryOf, present } from '../lookup.js';
import type { Place } from '../translation.js';
import { isWritten } from './build.js';
import type { ClassSymbol, ClassType, MemberSymbol, MethodSymbol, TypeVariable, VariableSymbol } from './symbols.js';
import type { ClassDeclaration, FieldDeclaration, Member, MethodDeclaration, SourceFile, Span } from './tree.js';
import { directSupertypes, has, isConstructor, isInnerMember, nestOf, parameterList } from './types.js';
import { nodesIn } from './walk.js';

export function membersOf(declaration: ClassDeclaration): Member[] {
  return declaration.members.filter((member) => member.kind !== 'class');
}

export function methodsOf(declaration: ClassDeclaration): MethodDeclaration[] {
  return declaration.members.filter((member) => member.kind === 'method');
}

export function fieldsOf(declaration: ClassDeclaration): FieldDeclaration[] {
  return declaration.members.filter((member) => member.kind === 'fieldDeclaration');
}

export function constructorsOf(declaration: ClassDeclaration): MethodDeclaration[] {
  return methodsOf(declaration).filter(({ symbol }) => isConstructor(symbol));
}

export function isStatic(member: Member): boolean {
  return member.kind === 'initializer' ? member.isStatic : has(member.symbol, 'static');
}

/** Returns the blocks, and the fields with a value, that run when the class or an instance is set up. */
export function initializersOf(declaration: ClassDeclaration, ofClass: boolean): Member[] {
  const initializes = (member: Member): boolean =>
    member.kind === 'initializer' ||
    (member.kind === 'fieldDeclaration' && (member.value ?? member.errors) !== undefined);
  return membersOf(declaration).filter((member) => initializes(member) && isStatic(member) === ofClass);
}

export function enumConstantsOf(declaration: ClassDeclaration): FieldDeclaration[] {
  return fieldsOf(declaration).filter(({ symbol }) => symbol.isEnumConstant);
}

export function isConstantField(member: Member): boolean {
  return member.kind === 'fieldDeclaration' && member.symbol.constant !== undefined;
}

/** A field that holds a lambda runs none of its code while it is set up. */
export function onlyStoresLambda(member: Member): boolean {
  return member.kind === 'fieldDeclaration' && member.value?.kind === 'lambda' && !member.value.receiver;
}

/** Returns whether the class is the body of an enum constant. */
export function isConstantBody({ nesting, superclass }: ClassSymbol): boolean {
  return nesting === 'anonymous' && superclass?.symbol.form === 'enum';
}

/** Returns the local and anonymous classes of a member, without those that they hold in turn. */
export function classesWithin(member: Member): ClassDeclaration[] {
  return nodesIn(member).flatMap((node) =>
    node.kind === 'class' ? node : node.kind === 'new' ? (node.body ?? []) : [],
  );
}

/** Returns a class's name within its package, such as `Invoice.Line`. */
export function classTitle(symbol: ClassSymbol): string {
  if (symbol.nesting === 'anonymous') return symbol.name.slice(symbol.name.lastIndexOf('.') + 1);
  return symbol.outer ? `${classTitle(symbol.outer)}.${symbol.simpleName}` : symbol.simpleName;
}

/** Returns how the report names a member, such as `Invoice.add(int,int)`. */
export function symbolTitle(symbol: MemberSymbol): string {
  const owner = classTitle(present(symbol.owner));
  if (symbol.kind === 'variable') return `${owner}.${symbol.name}`;
  return `${owner}.${isConstructor(symbol) ? 'new' : symbol.name}${parameterList(symbol.asWritten ?? symbol)}`;
}

/** An index of the classes whose source is translated. It holds until a pass adds or removes a class or a member. */
export class Sources {
  /** In the order of the files, each before those nested in it. */
  readonly classes: ClassDeclaration[] = [];
  private readonly declarations = new Map<ClassSymbol, ClassDeclaration>();
  private readonly files = new Map<ClassSymbol, SourceFile>();
  private readonly members = new Map<MemberSymbol, Member>();
  private readonly owners = new Map<Member, ClassSymbol>();
  private readonly homes = new Map<ClassSymbol, Member>();
  private readonly subclasses = new Map<ClassSymbol, ClassSymbol[]>();
  private readonly constructorVariables = new Set<TypeVariable>();
  private readonly overriders = new Map<MethodSymbol, MethodSymbol[]>();

  constructor(
    files: SourceFile[],
    private readonly replacements: Map<string, string>,
  ) {
    for (const file of files) for (const declaration of file.classes) this.add(declaration, file);
  }

  private add(declaration: ClassDeclaration, file: SourceFile): void {
    const { symbol } = declaration;
    if (this.replacementOf(symbol) !== undefined || symbol.form === 'annotation') return;
    this.classes.push(declaration);
    this.declarations.set(symbol, declaration);
    this.files.set(symbol, file);
    for (const type of directSupertypes(symbol)) entryOf(this.subclasses, type.symbol, () => []).push(symbol);
    for (const { method, implemented } of declaration.inheritedImplementations) this.addOverride(method, implemented);
    for (const member of declaration.members) {
      if (member.kind === 'class') this.add(member, file);
      else this.addMember(member, symbol, file);
    }
  }

  private addMember(member: Member, owner: ClassSymbol, file: SourceFile): void {
    this.owners.set(member, owner);
    if (member.kind !== 'initializer') this.members.set(member.symbol, member);
    if (member.kind === 'method') for (const base of member.symbol.overrides) this.addOverride(member.symbol, base);
    if (member.kind === 'method' && isConstructor(member.symbol)) {
      for (const variable of member.symbol.typeParameters) this.constructorVariables.add(variable);
    }
    for (const inner of classesWithin(member)) {
      this.homes.set(inner.symbol, member);
      this.add(inner, file);
    }
  }

  private addOverride(method: MethodSymbol, base: MethodSymbol): void {
    entryOf(this.overriders, base, () => []).push(method);
  }

  has(symbol: ClassSymbol): boolean {
    return this.declarations.has(symbol);
  }

  /** Returns the user's module that stands for a class, or for one that it is nested in. */
  replacementOf(symbol: ClassSymbol): string | undefined {
    return nestOf(symbol)
      .map(({ name }) => this.replacements.get(name))
      .find((module) => module !== undefined);
  }

  /** Returns whether the class is the JDK's, or a library's without source, so that only the table can map it. */
  isExternal(symbol: ClassSymbol): boolean {
    return !this.declarations.has(symbol) && this.replacementOf(symbol) === undefined;
  }

  declarationOf(symbol: ClassSymbol): ClassDeclaration {
    return present(this.declarations.get(symbol), symbol.name);
  }

  fileOf(symbol: ClassSymbol): SourceFile {
    return present(this.files.get(symbol), symbol.name);
  }

  memberOf(symbol: MemberSymbol): Member | undefined {
    return this.members.get(symbol);
  }

  methodOf(symbol: MethodSymbol): MethodDeclaration | undefined {
    return this.members.get(symbol) as MethodDeclaration | undefined;
  }

  /** Returns the field behind a record's accessor, where a property can stand for both. */
  propertyOf(accessor: MethodSymbol): VariableSymbol | undefined {
    const record = this.declarations.get(accessor.owner);
    if (!record?.impliedMethods.includes(accessor) || accessor.overrides.length > 0) return undefined;
    return record.components?.find((it) => it.accessor === accessor)?.field;
  }

  ownerOf(member: Member): ClassSymbol {
    return present(this.owners.get(member));
  }

  /** Returns the member in whose code a local or anonymous class is declared. */
  homeOf(symbol: ClassSymbol): Member | undefined {
    return this.homes.get(symbol);
  }

  /** Returns the class itself, and those with source that extend or implement it. */
  descendantsOf(symbol: ClassSymbol): Set<ClassSymbol> {
    return closureOf([symbol], (it) => this.subclasses.get(it) ?? []);
  }

  /** Returns the methods with source that a call of this one can run instead. */
  overridersOf(method: MethodSymbol): MethodSymbol[] {
    return [...closureOf(this.overriders.get(method) ?? [], (it) => this.overriders.get(it) ?? [])];
  }

  /** Returns the type variables that a class sees around it. It takes them as parameters once it stands alone. */
  borrowedVariablesOf(symbol: ClassSymbol): TypeVariable[] {
    const { outer } = symbol;
    const home = this.homes.get(symbol);
    if (!outer || !this.has(symbol) || symbol.form !== 'class') return [];
    if (!home) return isInnerMember(symbol) ? this.typeParametersOf(outer) : [];
    const ofMethod = home.kind === 'method' && !isConstructor(home.symbol) ? home.symbol.typeParameters : [];
    return isStatic(home) ? ofMethod : [...this.typeParametersOf(outer), ...ofMethod];
  }

  /** Returns the interfaces that Java initialises with a class or a lambda that implements them, the highest first. */
  interfacesWithDefaultsOf(types: ClassType[]): ClassSymbol[] {
    const hasDefaults = (it: ClassSymbol): boolean =>
      this.has(it) &&
      methodsOf(this.declarationOf(it)).some((method) => !isStatic(method) && !has(method.symbol, 'abstract'));
    const fromTheTop = ({ symbol }: ClassType): ClassSymbol[] => [...symbol.interfaces.flatMap(fromTheTop), symbol];
    return [...new Set(types.flatMap(fromTheTop))].filter(hasDefaults);
  }

  isOfConstructor(variable: TypeVariable): boolean {
    return this.constructorVariables.has(variable);
  }

  typeParametersOf(symbol: ClassSymbol): TypeVariable[] {
    return [...symbol.typeParameters, ...this.borrowedVariablesOf(symbol)];
  }

  titleOf(member: Member): string {
    if (member.kind !== 'initializer') return symbolTitle(member.symbol);
    return `${member.isStatic ? 'the static' : 'an instance'} initialiser of ${classTitle(this.ownerOf(member))}`;
  }

  /** Returns the member's title, and those of the overloads that it also stands for. */
  titlesOf(member: Member): string[] {
    const folded = member.kind === 'method' ? (member.defaults?.overloads ?? []) : [];
    return [...folded.map(symbolTitle), this.titleOf(member)];
  }

  /** Returns the line of the first of the spans that the source holds, or else of the class. */
  placeOf(owner: ClassSymbol, ...spans: (Span | undefined)[]): Place {
    const { path, text } = this.fileOf(owner);
    const { start } = spans.find((span) => span && isWritten(span)) ?? this.declarationOf(owner);
    return { path, line: text.slice(0, start).split('\n').length };
  }
}
