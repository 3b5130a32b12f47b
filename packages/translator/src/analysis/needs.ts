// Finds the classes and members that the request needs, and no others.
import { enumConstantsOf, initializersOf, isStatic, membersOf, methodsOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, JavaType, MemberSymbol, MethodSymbol } from '../java/symbols.js';
import type { ClassDeclaration, Member, Node } from '../java/tree.js';
import { classesIn, directSupertypes, isConstructor } from '../java/types.js';
import { variablesDeclaredBy } from '../java/walk.js';
import { type Callback, callbacksIn, isObjectMethod, keyOf, reaches } from './callbacks.js';
import type { CodeGraph } from './code-graph.js';
import type { IdleInitializers } from './idle-initializers.js';
import type { Request } from './requests.js';

export interface Needs {
  /** In the order of the sources. */
  classes: ClassDeclaration[];
  members: ReadonlySet<Member>;
}

function typesIn(node: Node): JavaType[] {
  const declared = variablesDeclaredBy(node).map(({ type }) => type);
  if (node.kind === 'catch') return node.types;
  if (node.kind === 'classLiteral') return [node.of];
  return [
    ...declared,
    ...('type' in node ? [node.type] : []),
    ...('parameterTypes' in node ? node.parameterTypes : []),
  ];
}

function signatureTypesOf(symbol: MemberSymbol): JavaType[] {
  if (symbol.kind === 'variable') return [symbol.type];
  return [...symbol.parameterTypes, symbol.returnType, ...symbol.typeParameters.flatMap(({ bounds }) => bounds)];
}

class Search {
  readonly classes = new Set<ClassSymbol>();
  readonly members = new Set<Member>();
  private readonly unread: Member[] = [];
  private readonly called = new Set<MethodSymbol>();
  private readonly callbacks = new Map<string, Callback>();
  private readonly started = new Set<ClassSymbol>();
  private readonly constructed = new Set<ClassSymbol>();
  private readonly sources: Sources;

  constructor(
    private readonly graph: CodeGraph,
    private readonly idle: IdleInitializers,
  ) {
    this.sources = graph.sources;
  }

  addClass(symbol: ClassSymbol): void {
    if (!this.sources.has(symbol) || this.classes.has(symbol)) return;
    this.classes.add(symbol);
    this.addTypes([
      ...directSupertypes(symbol),
      ...this.sources.typeParametersOf(symbol).flatMap(({ bounds }) => bounds),
    ]);
    enumConstantsOf(this.sources.declarationOf(symbol)).forEach((member) => this.addMember(member));
  }

  private addTypes(types: JavaType[]): void {
    for (const symbol of types.flatMap(classesIn)) this.addClass(symbol);
  }

  addMember(member: Member | undefined): void {
    if (!member || this.members.has(member)) return;
    this.members.add(member);
    this.unread.push(member);
  }

  private addSymbol(symbol: MemberSymbol): void {
    if (symbol.kind === 'method') this.called.add(symbol);
    if (symbol.owner) this.addClass(symbol.owner);
    this.addMember(this.sources.memberOf(symbol));
  }

  private readNode(node: Node): void {
    this.addTypes(typesIn(node));
    for (const field of this.graph.fieldsIn(node)) this.addSymbol(field);
    if ('method' in node) this.addSymbol(node.method);
    if (node.kind === 'resource') this.addSymbol(node.close);
    if (node.kind === 'lambda')
      for (const { functionalMethod } of classesIn(node.type)) if (functionalMethod) this.addSymbol(functionalMethod);
    if (node.kind === 'recordPattern' && this.sources.has(node.type.symbol)) {
      for (const { accessor } of this.sources.declarationOf(node.type.symbol).components ?? [])
        this.addSymbol(accessor);
    }
    for (const callback of callbacksIn(node, this.sources)) this.callbacks.set(keyOf(callback), callback);
  }

  private read(member: Member): void {
    const owner = this.sources.ownerOf(member);
    this.addClass(owner);
    if (member.kind !== 'initializer') this.addTypes(signatureTypesOf(member.symbol));
    if (member.kind === 'method') this.called.add(member.symbol);
    if (member.kind === 'method' && isConstructor(member.symbol)) this.constructed.add(owner);
    for (const symbol of this.graph.classesStartedBy(member)) this.started.add(symbol);
    if (member.kind === 'fieldDeclaration' && isStatic(member) && member.symbol.constant === undefined)
      this.started.add(owner);
    for (const node of this.graph.nodesOf(member)) this.readNode(node);
  }

  /** Returns whether a call of another method, here or in the JDK, can end up in this one. */
  private isReachedVirtually(method: MethodSymbol, bases: MethodSymbol[]): boolean {
    if (bases.some((base) => this.called.has(base))) return true;
    if (!isObjectMethod(method)) return bases.some(({ owner, name }) => !this.sources.has(owner) && name !== 'clone');
    const holders = [...this.sources.descendantsOf(method.owner)].filter((it) => this.classes.has(it));
    return [...this.callbacks.values()].some((callback) => holders.some((it) => reaches(callback, it, method)));
  }

  /** Adds the members that run without being named. */
  private addImplied(symbol: ClassSymbol): void {
    const declaration = this.sources.declarationOf(symbol);
    for (const member of methodsOf(declaration)) {
      if (!this.members.has(member) && this.isReachedVirtually(member.symbol, member.symbol.overrides))
        this.addMember(member);
    }
    for (const { method, implemented } of declaration.inheritedImplementations) {
      if (this.isReachedVirtually(method, [implemented])) this.addSymbol(method);
    }
    const initializers = [
      ...(this.started.has(symbol) ? initializersOf(declaration, true) : []),
      ...(this.constructed.has(symbol) ? initializersOf(declaration, false) : []),
    ];
    const neededFields = membersOf(declaration).flatMap((it) =>
      it.kind === 'fieldDeclaration' && this.members.has(it) ? [it.symbol] : [],
    );
    for (const member of initializers) {
      if (!this.members.has(member) && !this.idle.canBeLeftOut(member, neededFields)) this.addMember(member);
    }
  }

  finish(): void {
    let classCount;
    do {
      for (let member; (member = this.unread.pop());) this.read(member);
      classCount = this.classes.size;
      for (const symbol of this.classes) this.addImplied(symbol);
    } while (this.unread.length > 0 || classCount < this.classes.size);
  }
}

export function findNeeds(request: Request, graph: CodeGraph, idle: IdleInitializers): Needs {
  const search = new Search(graph, idle);
  for (const symbol of request.exported) search.addClass(symbol);
  for (const member of [...request.members, ...request.supporting]) search.addMember(member);
  search.finish();
  return { classes: graph.sources.classes.filter(({ symbol }) => search.classes.has(symbol)), members: search.members };
}
