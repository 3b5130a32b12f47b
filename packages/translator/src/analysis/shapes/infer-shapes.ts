// Works out, for the whole program at once, where null can be and where a box must be a real object.
import { fieldsOf, isStatic, membersOf, methodsOf, type Sources } from '../../java/sources.js';
import type { ClassSymbol, MethodSymbol } from '../../java/symbols.js';
import type { ClassDeclaration, FieldDeclaration, Member, MethodDeclaration } from '../../java/tree.js';
import { has, lineageOf, parameterList, primitiveOf } from '../../java/types.js';
import { targetOf } from '../../java/walk.js';
import type { Constructions } from '../construction.js';
import type { Guards } from '../guards.js';
import type { Loading } from '../loading.js';
import type { Needs } from '../needs.js';
import type { Request } from '../requests.js';
import { CodeFlow } from './code-flow.js';
import { Relations } from './relations.js';
import type { Shape } from './shape.js';
import { Shapes } from './shapes.js';

interface Known {
  sources: Sources;
  request: Request;
  needs: Needs;
  stubs: ReadonlyMap<Member, unknown>;
  loading: Loading;
  constructions: Constructions;
  guards: Guards;
}

/** An override is called in place of its base, so it takes and gives values in the same forms. */
function relateOverride(
  method: MethodSymbol,
  base: MethodSymbol,
  holder: ClassSymbol,
  shapes: Shapes,
  relations: Relations,
): void {
  const self = shapes.ofThis(holder);
  const bindings = new Map(shapes.bindingsFor(self, base.owner));
  base.typeParameters.forEach((variable, at) => {
    const own = method.typeParameters[at];
    if (!own) return;
    shapes.usesOf(own).join(shapes.usesOf(variable));
    bindings.set(variable, shapes.fresh(own));
  });
  const own = holder === method.owner ? shapes.signatureOf(method) : shapes.signatureIn(self, method);
  const inherited = shapes.signatureOf(base);
  inherited.parameters.forEach((declared, at) => {
    const given = shapes.read(declared, bindings);
    given.values.flowTo(own.parameters[at].values);
    relations.alignForms(given, own.parameters[at]);
  });
  const result = shapes.substituted(inherited.result, bindings);
  // `T | null` cannot override `T`, unless T is given a type that allows null.
  own.result.values.flowTo((result.type.kind === 'variable' ? inherited.result : result).values);
  relations.alignForms(own.result, result);
}

/** To TypeScript, a static method that hides another overrides it. */
function hiddenBy(method: MethodSymbol, sources: Sources): MethodSymbol[] {
  if (!has(method, 'static')) return [];
  const ancestors = lineageOf(method.owner).filter((it) => it !== method.owner && sources.has(it));
  const inherited = ancestors.flatMap((it) => methodsOf(sources.declarationOf(it))).map(({ symbol }) => symbol);
  return inherited.filter(
    (it) => it.name === method.name && !has(it, 'private') && parameterList(it) === parameterList(method),
  );
}

/** Returns whether a static field without a value is given one by a static block, before it can be read. */
function isAssignedOnLoad({ symbol }: FieldDeclaration, declaration: ClassDeclaration): boolean {
  const statements = membersOf(declaration).flatMap((it) =>
    it.kind === 'initializer' && it.isStatic ? (it.body?.statements ?? []) : [],
  );
  const targets = statements.map((it) => (it.kind === 'expression' ? targetOf(it.expression) : undefined));
  return has(symbol, 'final') || targets.some((target) => target?.kind === 'field' && target.symbol === symbol);
}

function startsAsNull(
  field: FieldDeclaration,
  declaration: ClassDeclaration,
  { loading, constructions }: Known,
): boolean {
  const { symbol, value } = field;
  if (symbol.constant !== undefined || symbol.isEnumConstant) return false;
  if (!isStatic(field)) return constructions.of(declaration.symbol).defaulted.has(symbol);
  return loading.isUsedEarly(symbol) || (!value && !isAssignedOnLoad(field, declaration));
}

function admitForeignNull(shape: Shape): void {
  shape.values.add('foreignNull');
  shape.parts.forEach(admitForeignNull);
}

/** A method takes a box so that it can be given null. `diff` also tries null on a static method's other parameters. */
function admitNulls({ symbol, parameters }: MethodDeclaration, shapes: Shapes): void {
  for (const parameter of parameters) {
    const shape = shapes.ofVariable(parameter);
    if (parameter.type.kind === 'class' && primitiveOf(parameter.type) && symbol.overrides.length === 0)
      shape.values.add('null');
    if (has(symbol, 'static')) admitForeignNull(shape);
  }
}

export function inferShapes(known: Known): Shapes {
  const { sources, request, needs, stubs, guards } = known;
  const shapes = new Shapes(sources);
  const relations = new Relations(shapes);
  for (const declaration of needs.classes) {
    const holder = declaration.symbol;
    for (const field of fieldsOf(declaration).filter((it) => needs.members.has(it))) {
      if (startsAsNull(field, declaration, known)) shapes.ofVariable(field.symbol).values.add('null');
    }
    for (const { symbol } of methodsOf(declaration).filter((it) => needs.members.has(it))) {
      for (const base of [...symbol.overrides, ...hiddenBy(symbol, sources)])
        relateOverride(symbol, base, holder, shapes, relations);
    }
    for (const { method, implemented } of declaration.inheritedImplementations)
      relateOverride(method, implemented, holder, shapes, relations);
    for (const member of membersOf(declaration)) {
      if (needs.members.has(member) && !stubs.has(member))
        new CodeFlow(shapes, relations, guards, holder).member(member);
    }
  }
  for (const member of [...request.members, ...request.supporting])
    if (member.kind === 'method') admitNulls(member, shapes);
  return shapes;
}
