// What a record does without saying so. The JVM's `hashCode` and `toString` are reproduced, though Java leaves them open.
import * as build from '../java/build.js';
import { constructorsOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, JavaType, MethodSymbol, VariableSymbol } from '../java/symbols.js';
import type { ClassDeclaration, Expression, MethodDeclaration } from '../java/tree.js';
import { BOOLEAN, BOX_NAMES, INT, ownType } from '../java/types.js';
import { present } from '../lookup.js';

function ownField(symbol: VariableSymbol): Expression {
  return build.field(build.self(present(symbol.owner)), symbol);
}

function holderOf(type: JavaType): string {
  return type.kind === 'primitive' ? `java.lang.${BOX_NAMES[type.name]}` : 'java.util.Objects';
}

function areEqual(record: ClassSymbol, own: Expression, other: Expression): Expression {
  const { type } = own;
  if (type.kind !== 'primitive') return build.jdkCall(record, holderOf(type), 'equals', [own, other], BOOLEAN);
  if (type.name !== 'float' && type.name !== 'double') return build.binary(own, '==', other, BOOLEAN);
  const order = build.jdkCall(record, holderOf(type), 'compare', [own, other], INT);
  return build.binary(order, '==', build.literal(0, INT), BOOLEAN);
}

function equalsOf(symbol: MethodSymbol, fields: VariableSymbol[]): MethodDeclaration {
  const record = symbol.owner;
  const other = build.variable('other', symbol.parameterTypes[0]);
  const that = build.variable('that', ownType(record));
  const pattern = { ...build.UNWRITTEN, kind: 'typePattern', type: that.type, symbol: that } as const;
  const isRecord: Expression = {
    ...build.UNWRITTEN,
    kind: 'instanceOf',
    operand: build.local(other),
    pattern,
    type: BOOLEAN,
  };
  const tests = fields.map((it) => areEqual(record, ownField(it), build.field(build.local(that), it)));
  const result = tests.reduce((all, test) => build.binary(all, '&&', test, BOOLEAN), isRecord);
  return build.method(symbol, [other], [build.returning(result)]);
}

function hashCodeOf(symbol: MethodSymbol, fields: VariableSymbol[]): MethodDeclaration {
  const hashOf = (it: VariableSymbol): Expression =>
    it.type.kind === 'primitive' && it.type.name === 'int'
      ? ownField(it)
      : build.jdkCall(symbol.owner, holderOf(it.type), 'hashCode', [ownField(it)], INT);
  const combined = (hash: Expression, next: Expression): Expression =>
    build.binary(build.binary(build.literal(31, INT), '*', hash, INT), '+', next, INT);
  const result = fields.length === 0 ? build.literal(0, INT) : fields.map(hashOf).reduce(combined);
  return build.method(symbol, [], [build.returning(result)]);
}

function toStringOf(symbol: MethodSymbol, fields: VariableSymbol[]): MethodDeclaration {
  const text = (value: string): Expression => build.literal(value, symbol.returnType);
  const parts = fields.flatMap((it, at) => [text(`${at > 0 ? ', ' : ''}${it.name}=`), ownField(it)]);
  const joined = (left: Expression, right: Expression): Expression => build.binary(left, '+', right, symbol.returnType);
  const result = [text(`${symbol.owner.simpleName}[`), ...parts, text(']')].reduce(joined);
  return build.method(symbol, [], [build.returning(result)]);
}

const OBJECT_METHODS = new Map([
  ['equals', equalsOf],
  ['hashCode', hashCodeOf],
  ['toString', toStringOf],
]);

function spellOut(record: ClassDeclaration, components: NonNullable<ClassDeclaration['components']>): void {
  const fields = components.map(({ field }) => field);
  for (const { storesComponents, parameters, body } of constructorsOf(record)) {
    if (!storesComponents) continue;
    body?.statements.push(...fields.map((it, at) => build.assignment(ownField(it), build.local(parameters[at]))));
  }
  for (const { field, accessor } of components) {
    if (!record.impliedMethods.includes(accessor)) continue;
    record.members.push(build.method(accessor, [], [build.returning(ownField(field))]));
  }
  for (const [name, make] of OBJECT_METHODS) {
    const symbol = record.impliedMethods.find((it) => it.name === name);
    if (symbol) record.members.push(make(symbol, fields));
  }
}

export function spellOutRecords(sources: Sources): void {
  for (const declaration of sources.classes) {
    if (declaration.symbol.form === 'record') spellOut(declaration, declaration.components ?? []);
  }
}
