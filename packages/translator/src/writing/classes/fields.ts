import { isNullable } from '../../analysis/shapes/shape.js';
import { isConstantField, isStatic } from '../../java/sources.js';
import type { FieldDeclaration } from '../../java/tree.js';
import { has, primitiveOf } from '../../java/types.js';
import { CLASS_INITIALIZER } from '../../naming/reserved-members.js';
import { constantText } from '../expressions/literals.js';
import type { Scope } from '../scope.js';
import { annotated, defaultValueOf, typeText } from '../types.js';
import type { ClassContext } from './context.js';
import { fieldValue, initializesInConstructor } from './initialization.js';
import { words } from './signatures.js';

/** Writes the forms that one field can take. */
class FieldWriter {
  private readonly scope: Scope;
  private readonly name: string;
  private readonly type: string;
  /** Its visibility, and `static`. */
  private readonly modifiers: string;

  constructor(
    private readonly field: FieldDeclaration,
    private readonly context: ClassContext,
  ) {
    this.scope = context.scopeFor(field);
    const { names, shapes, visibility } = this.scope.plan;
    this.name = names.ofField(field.symbol);
    this.type = typeText(shapes.ofVariable(field.symbol), this.scope);
    this.modifiers = words(visibility.of(field.symbol), isStatic(field) && 'static');
  }

  private declared(value: string | undefined, isReadonly = has(this.field.symbol, 'final')): string {
    return `${words(this.modifiers, isReadonly && 'readonly', annotated(this.name, this.type, value, this.field.value))};`;
  }

  /** Returns Java's default, unless that is a null which nothing can see. */
  private defaultValue(): string | undefined {
    const { symbol } = this.field;
    const shape = this.scope.plan.shapes.ofVariable(symbol);
    if (symbol.constant !== undefined) return constantText(symbol.constant, primitiveOf(symbol.type));
    // Its type leaves null out, though the enum's own constructors may see it.
    if (symbol.isEnumConstant && this.scope.plan.loading.isUsedEarly(symbol)) return 'null!';
    return shape.type.kind === 'primitive' || isNullable(shape) ? defaultValueOf(shape) : undefined;
  }

  /** A value that needs variables of its own is worked out in a function. */
  private value(): string {
    const prelude: string[] = [];
    const value = this.scope.at({ prelude }, () => fieldValue(this.field, this.scope));
    return prelude.length === 0 ? value : `((): ${this.type} => {\n${prelude.join('\n')}\nreturn ${value};\n})()`;
  }

  private accessors(read: string, write: string | undefined): string {
    const getter = `${this.modifiers} get ${this.name}(): ${this.type} {\n${read}\n}`;
    return write === undefined
      ? getter
      : `${getter}\n${this.modifiers} set ${this.name}(value: ${this.type}) {\n${write}\n}`;
  }

  private onInstance(): string {
    const { symbol, value } = this.field;
    const { defaulted, seenBySuper } = this.scope.plan.constructions.of(this.scope.owner);
    if (seenBySuper.has(symbol)) {
      const initial = defaulted.has(symbol)
        ? `\nstatic {\nthis.prototype.${this.name} = ${this.defaultValue() ?? 'null'};\n}`
        : '';
      return `declare ${this.declared(undefined, false)}${initial}`;
    }
    if (value && !initializesInConstructor(this.context)) return this.declared(this.value());
    return this.declared(defaulted.has(symbol) ? this.defaultValue() : undefined);
  }

  private startingItsClass(): string {
    const { symbol } = this.field;
    const owner = this.scope.classValue(this.scope.owner);
    const storage = this.scope.plan.names.ofStorage(symbol);
    const start = `${owner}.${CLASS_INITIALIZER}();`;
    const initial = this.defaultValue();
    const write = has(symbol, 'final') ? undefined : `${start}\n${owner}.${storage} = value;`;
    return `${this.accessors(`${start}\nreturn ${owner}.${storage};`, write)}\nprivate static ${storage}: ${this.type}${initial === undefined ? '' : ` = ${initial}`};`;
  }

  private onClass(): string {
    const { field } = this;
    const { loading } = this.scope.plan;
    if (isConstantField(field)) return this.declared(loading.mustBeFolded(field) ? this.defaultValue() : this.value());
    if (loading.timingOf(this.scope.owner) !== 'onLoad') return this.startingItsClass();
    // TypeScript lets no static block assign a readonly field.
    return field.value && !loading.isUsedEarly(field.symbol)
      ? this.declared(this.value())
      : this.declared(this.defaultValue(), false);
  }

  write(): string {
    const { field, context } = this;
    const comments = context.commentsAbove(field, this.name);
    const stub = context.stubOf(field);
    const write = (): string => {
      if (stub) return this.accessors(stub, has(field.symbol, 'final') && field.value ? undefined : stub);
      return isStatic(field) ? this.onClass() : this.onInstance();
    };
    return context.withLooseComments(field, comments + context.attempt(field, write));
  }
}

export function field(member: FieldDeclaration, context: ClassContext): string {
  return new FieldWriter(member, context).write();
}
