// The code of one Java constructor.
import { halvesOf, isOwnField } from '../../analysis/construction.js';
import { constructorCallOf } from '../../desugaring/leading-parameters.js';
import { initializersOf, symbolTitle } from '../../java/sources.js';
import type { VariableSymbol } from '../../java/symbols.js';
import type { ConstructorCall, Expression, MethodDeclaration, Statement } from '../../java/tree.js';
import { has, OBJECT } from '../../java/types.js';
import { nodesIn } from '../../java/walk.js';
import { mappingOf } from '../../jdk/members.js';
import { jdkTypeOf } from '../../jdk/types.js';
import { present } from '../../lookup.js';
import { capitalized } from '../../naming/identifiers.js';
import { refuse } from '../../refusal.js';
import { constructorArguments } from '../expressions/calls.js';
import { valueAs } from '../expressions/conversions.js';
import { locating } from '../expressions/expressions.js';
import type { Scope } from '../scope.js';
import { statements, withPrelude } from '../statements/statements.js';
import { defaultValueOf, typeText } from '../types.js';
import type { ClassContext } from './context.js';
import { initializerStatement, initializesInConstructor, superclassOf } from './initialization.js';

/** Writes the statements before `this(…)` or `super(…)`, and those after it, each with their comments. */
export function halvesText(constructor: MethodDeclaration, scope: Scope): [() => string, () => string] {
  const body = present(constructor.body);
  const call = present(constructorCallOf(constructor));
  const [prologue, rest] = halvesOf(constructor);
  const middle = call.start < call.end ? call.end : body.start;
  const write = (nodes: Statement[], start: number, end: number) => (): string =>
    statements(nodes, { start, end }, scope);
  return [write(prologue, body.start, middle), write(rest, middle, body.end)];
}

function superCall(call: ConstructorCall, scope: Scope): string {
  const { method } = call;
  const isExternal = scope.plan.sources.isExternal(method.owner);
  const isAbstractBase = ['java.lang.Enum', 'java.lang.Number', 'java.lang.Record', OBJECT].includes(method.owner.name);
  if (isExternal && !isAbstractBase && !(jdkTypeOf(method.owner)?.isExtensible && mappingOf(method))) {
    refuse(`it calls ${symbolTitle(method)} of its superclass, which has no mapping`);
  }
  return superclassOf(scope.owner, scope)
    ? withPrelude(scope, () => `super(${constructorArguments(call, scope).join(', ')});\n`)
    : '';
}

/** Returns what a statement stores, if it is the capture of a variable. */
function storedParameterOf(statement: Statement): { field: VariableSymbol; value: Expression } | undefined {
  if (statement.kind !== 'expression' || statement.expression.kind !== 'assignment') return undefined;
  const { target, value } = statement.expression;
  return isOwnField(target) && target.symbol.isAdded ? { field: target.symbol, value } : undefined;
}

/** The code for the value of each field that Java assigns before `super(…)`, where JavaScript has no `this` yet. */
type WaitingValues = Map<VariableSymbol, string>;

/** Writes the statements before `super(…)`. The fields that they assign are variables for that time. */
function prologueOf(constructor: MethodDeclaration, end: number, scope: Scope): [text: string, waiting: WaitingValues] {
  const { shapes } = scope.plan;
  const [prologue] = halvesOf(constructor);
  const waiting: WaitingValues = new Map();
  for (const { field, value } of prologue.flatMap((it) => storedParameterOf(it) ?? [])) {
    waiting.set(field, valueAs(value, shapes.ofVariable(field), scope));
  }
  const written = prologue.filter((statement) => !storedParameterOf(statement));
  const accesses = written.flatMap((it) => nodesIn(it)).filter(isOwnField);
  const assigned = new Set(accesses.map(({ symbol }) => symbol));
  let text = '';
  for (const field of assigned) {
    const shape = shapes.ofVariable(field);
    const name = scope.newName(`early${capitalized(field.name)}`);
    text += `let ${name}: ${typeText(shape, scope)} = ${defaultValueOf(shape)};\n`;
    scope.aliases.set(field, name);
    waiting.set(field, name);
  }
  text += statements(written, { start: present(constructor.body).start, end }, scope);
  for (const field of assigned) scope.aliases.delete(field);
  return [text, waiting];
}

/** Writes `super(…)`, and then stores the values. One that the superclass may read is lent to the prototype meanwhile. */
function aroundSuperCall(superCallText: string, waiting: WaitingValues, scope: Scope): string {
  const { plan, owner } = scope;
  let [before, stores, after] = ['', '', ''];
  for (const [field, value] of waiting) {
    const name = plan.names.ofField(field);
    const isLent = plan.constructions.of(owner).seenBySuper.has(field);
    // The superclass's constructor may have stored another value since.
    stores += `this.${name} = ${isLent && !has(field, 'final') ? `this.${name}` : value};\n`;
    if (!isLent) continue;
    const [place, previous] = [`${scope.classValue(owner)}.prototype.${name}`, scope.newName('previous')];
    before += `const ${previous} = ${place};\n${place} = ${value};\n`;
    after += `${place} = ${previous};\n`;
  }
  return before + superCallText + stores + after;
}

/** Writes the part up to and with `super(…)`. */
function opening(constructor: MethodDeclaration, scope: Scope): string {
  const call = present(constructorCallOf(constructor));
  const writeCall = (): string => locating(call, () => superCall(call, scope));
  if (!superclassOf(scope.owner, scope)) return halvesText(constructor, scope)[0]() + writeCall();
  const [prologue, waiting] = prologueOf(constructor, call.end, scope);
  return prologue + aroundSuperCall(writeCall(), waiting, scope);
}

/** A stub must still call `super`, for the compiler. */
function stubBody(constructor: MethodDeclaration, stub: string, scope: Scope): string {
  const call = constructorCallOf(constructor);
  if (!superclassOf(scope.owner, scope) || !call?.isSuper) return stub;
  const count = call.method.parameterTypes.length + (scope.plan.names.factoryOf(call.method) ? 1 : 0);
  return `${stub}\nsuper(${Array.from({ length: count }, () => 'undefined as never').join(', ')});`;
}

/** Writes a constructor that calls `super(…)`, with the initialisers that run in it. */
export function primaryBody(constructor: MethodDeclaration, context: ClassContext, scope: Scope): string {
  const stub = context.stubOf(constructor);
  if (stub) return stubBody(constructor, stub, scope);
  const start = context.attempt(constructor, () => opening(constructor, scope));
  const initializers = initializesInConstructor(context)
    ? context.needed(initializersOf(context.declaration, false))
    : [];
  const initializing = initializers.map((it) =>
    initializerStatement(it, ({ symbol }) => `this.${scope.plan.names.ofField(symbol)}`, context, scope),
  );
  return [start.trimEnd(), ...initializing, context.attempt(constructor, halvesText(constructor, scope)[1]).trimEnd()]
    .filter(Boolean)
    .join('\n');
}
