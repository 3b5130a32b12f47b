// How values flow through the code of a member.
import type { ClassSymbol } from '../../java/symbols.js';
import type {
  Binary,
  Case,
  Expression,
  FieldAccess,
  Lambda,
  Member,
  NewArray,
  Node,
  Pattern,
} from '../../java/tree.js';
import { ancestryOf, classOf, has, isSubtype } from '../../java/types.js';
import { childrenOf } from '../../java/walk.js';
import { present } from '../../lookup.js';
import { isConcatenation } from '../callbacks.js';
import { type Guards, nullTestOf } from '../guards.js';
import { CallFlow } from './call-flow.js';
import { isSameKind, type Relations } from './relations.js';
import { type Shape, withoutNull } from './shape.js';
import type { Shapes } from './shapes.js';

/** Where `return` and `yield` send their values. */
interface Exits {
  returned?: Shape;
  yielded?: Shape;
}

export class CodeFlow {
  private readonly calls: CallFlow;
  private exits: Exits = {};

  constructor(
    private readonly shapes: Shapes,
    private readonly relations: Relations,
    private readonly guards: Guards,
    private readonly owner: ClassSymbol,
  ) {
    this.calls = new CallFlow(shapes, relations, (node) => this.expression(node));
  }

  member(member: Member): void {
    if (member.kind === 'fieldDeclaration') return this.store(member.value, this.shapes.ofVariable(member.symbol));
    if (member.kind === 'method') {
      const { parameters, result } = this.shapes.signatureOf(member.symbol);
      const values = member.defaults?.values ?? [];
      values.forEach((value, at) => this.store(value, parameters[parameters.length - values.length + at]));
      this.exits = { returned: result };
    }
    if (member.body) this.statement(member.body);
  }

  private store(value: Expression | undefined, place: Shape): void {
    if (value) this.relations.flow(this.expression(value), place);
  }

  private within(exits: Exits, visit: () => void): void {
    const outer = this.exits;
    this.exits = { ...outer, ...exits };
    visit();
    this.exits = outer;
  }

  private statement(node: Node): void {
    const { shapes } = this;
    switch (node.kind) {
      case 'declaration':
      case 'resource':
        return node.symbol
          ? this.store(node.value, shapes.ofVariable(node.symbol))
          : void (node.value && this.expression(node.value));
      case 'return':
      case 'yield': {
        const place = node.kind === 'return' ? this.exits.returned : this.exits.yielded;
        if (!place) return undefined;
        shapes.places.set(node, place);
        return this.store(node.value, place);
      }
      case 'constructorCall':
        return void this.calls.flow(node, shapes.ofThis(this.owner));
      case 'forEach': {
        const source = this.expression(node.source);
        const element = source.type.kind === 'array' ? source.parts[0] : this.elementOf(source);
        shapes.places.set(node, element ?? shapes.ofVariable(node.symbol));
        this.relations.flow(shapes.placeOf(node), shapes.ofVariable(node.symbol));
        return this.statement(node.body);
      }
      case 'switch':
        return this.cases(node.selector, node.cases);
      default:
        for (const child of childrenOf(node)) {
          if ('type' in child) this.expression(child as Expression);
          else this.statement(child);
        }
    }
  }

  private elementOf(source: Shape): Shape | undefined {
    const symbol = classOf(source.type);
    const iterable = symbol && [...ancestryOf(symbol)].find(({ name }) => name === 'java.lang.Iterable');
    return iterable && this.shapes.asSuper(source, iterable)?.parts[0];
  }

  private cases(selector: Expression, cases: Case[]): void {
    const subject = this.expression(selector);
    const takesNull = cases.some(({ constants }) => constants.some(({ type }) => type.kind === 'null'));
    if (takesNull) subject.values.add('null');
    for (const { constants, patterns, guard, body } of cases) {
      for (const constant of constants) this.expression(constant);
      for (const pattern of patterns) this.pattern(pattern, withoutNull(subject));
      if (guard) this.expression(guard);
      for (const statement of body) this.statement(statement);
    }
  }

  private pattern(node: Pattern, subject: Shape): void {
    const { shapes } = this;
    const shape = node.kind === 'typePattern' && node.symbol ? shapes.ofVariable(node.symbol) : shapes.fresh(node.type);
    shapes.values.set(node, shape);
    shapes.places.set(node, subject);
    // Only a pattern that takes every value takes null.
    this.relations.flow(
      node.kind === 'typePattern' && isSubtype(subject.type, node.type) ? subject : withoutNull(subject),
      shape,
    );
    if (node.kind === 'typePattern') return;
    const { symbol } = node.type;
    const components = shapes.sources.has(symbol) ? (shapes.sources.declarationOf(symbol).components ?? []) : [];
    components.forEach(({ accessor }, at) =>
      this.pattern(node.components[at], shapes.signatureIn(shape, accessor).result),
    );
  }

  private expression(node: Expression): Shape {
    const shape = this.shapes.values.get(node) ?? this.shapeOf(node);
    this.shapes.values.set(node, shape);
    return shape;
  }

  private field(node: FieldAccess): Shape {
    const { shapes } = this;
    const { symbol } = node;
    const receiver = node.target && this.expression(node.target);
    const bindings = shapes.bindingsFor(has(symbol, 'static') ? undefined : receiver, present(symbol.owner));
    const declared = shapes.sources.isExternal(present(symbol.owner))
      ? shapes.fresh(symbol.type)
      : shapes.ofVariable(symbol);
    // Within its class, a field of type T can be null without making every T so.
    shapes.places.set(
      node,
      node.target?.kind === 'this' && symbol.owner === this.owner ? declared : shapes.substituted(declared, bindings),
    );
    return shapes.read(declared, bindings);
  }

  private newArray(node: NewArray): Shape {
    const shape = this.shapes.fresh(node.type);
    for (const length of node.lengths) this.expression(length);
    for (const element of node.elements ?? []) this.store(element, shape.parts[0]);
    if (!node.elements) node.lengths.reduce((inner) => inner.parts[0], shape).values.add('null');
    return shape;
  }

  private lambda(node: Lambda): Shape {
    const { shapes } = this;
    const shape = shapes.fresh(node.type);
    const method = classOf(shape.type)?.functionalMethod;
    if (!method) return shape;
    const { parameters } = shapes.signatureIn(shape, method);
    const returned = shapes.substituted(shapes.signatureOf(method).result, shapes.bindingsFor(shape, method.owner));
    if (node.receiver)
      this.relations.flow(withoutNull(this.expression(node.receiver.value)), shapes.ofVariable(node.receiver.symbol));
    node.parameters.forEach((symbol, at) => shapes.setVariable(symbol, parameters[at]));
    shapes.places.set(node, returned);
    const { body } = node;
    if (body.kind === 'block') this.within({ returned }, () => this.statement(body));
    else if (returned.type.kind === 'void') this.expression(body);
    else this.store(body, returned);
    return shape;
  }

  private operator(node: Binary): void {
    const [left, right] = [this.expression(node.left), this.expression(node.right)];
    if (isConcatenation(node)) return [left, right].forEach((it) => this.relations.observe(it, 'printed'));
    const tested = nullTestOf(node);
    if (tested?.kind === 'local' || tested?.kind === 'field') this.shapes.placeOf(tested).values.add('null');
    const comparesObjects = !tested && [left, right].every(({ type }) => type.kind !== 'primitive');
    if (comparesObjects && !isSameKind(left, right)) {
      for (const { type, uses } of [left, right]) if (classOf(type)?.form === 'enum') uses.add('exposed');
    }
  }

  private shapeOf(node: Expression): Shape {
    const { shapes } = this;
    switch (node.kind) {
      case 'local': {
        const declared = shapes.ofVariable(node.symbol);
        shapes.places.set(node, declared);
        return this.guards.has(node) && declared.type.kind !== 'array' ? withoutNull(declared) : declared;
      }
      case 'field':
        return this.field(node);
      case 'this':
        return shapes.ofThis(node.of);
      case 'call':
        return this.calls.flow(node, node.target && this.expression(node.target));
      case 'new': {
        const shape = shapes.fresh(node.type);
        this.calls.flow(node, shape);
        return shape;
      }
      case 'newArray':
        return this.newArray(node);
      case 'element': {
        const { type, parts } = this.expression(node.array);
        this.expression(node.index);
        shapes.places.set(node, type.kind === 'array' ? parts[0] : shapes.fresh(node.type));
        return shapes.placeOf(node);
      }
      case 'step':
      case 'assignment': {
        const read = this.expression(node.target);
        const place = shapes.placeOf(node.target);
        if (node.kind === 'step') return place;
        if (isConcatenation(node))
          [read, this.expression(node.value)].forEach((it) => this.relations.observe(it, 'printed'));
        if (node.operator) this.expression(node.value);
        else this.store(node.value, place);
        return place;
      }
      case 'lambda':
        return this.lambda(node);
    }
    const shape = shapes.fresh(node.type);
    if (node.kind === 'binary') this.operator(node);
    else if (node.kind === 'cast') this.store(node.operand, shape);
    else if (node.kind === 'instanceOf') this.pattern(node.pattern, withoutNull(this.expression(node.operand)));
    else if (node.kind === 'switchExpression')
      this.within({ yielded: shape }, () => this.cases(node.selector, node.cases));
    else if (node.kind !== 'conditional') this.statement(node);
    else {
      this.expression(node.test);
      for (const branch of [node.whenTrue, node.whenFalse]) this.store(branch, shape);
    }
    return shape;
  }
}
