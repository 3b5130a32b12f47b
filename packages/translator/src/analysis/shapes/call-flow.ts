// How values flow into a call and out of it.
import type { JavaType, TypeVariable } from '../../java/symbols.js';
import type { Call, ConstructorCall, Expression, New } from '../../java/tree.js';
import {
  classOf,
  has,
  isClass,
  isSubtype,
  lineageOf,
  OBJECT,
  ownType,
  primitiveOf,
  primitiveType,
} from '../../java/types.js';
import { type Mapping, type Passing, passingOf } from '../../jdk/mapping.js';
import { mappingOf } from '../../jdk/members.js';
import { isFunctionType } from '../../jdk/types.js';
import { present } from '../../lookup.js';
import { operandsOf } from '../callbacks.js';
import { isSameKind, type Relations } from './relations.js';
import { Cell, type Shape } from './shape.js';
import type { Shapes } from './shapes.js';

type Invoking = Call | New | ConstructorCall;

/** Finds what the variables in a declared type stand for in the type that javac gave it. */
function matchVariables(declared: JavaType, actual: JavaType | undefined, found: Map<TypeVariable, JavaType>): void {
  if (!actual || actual.kind === 'primitive') return;
  if (declared.kind === 'variable' && !found.has(declared)) found.set(declared, actual);
  if (declared.kind === 'array' && actual.kind === 'array') matchVariables(declared.element, actual.element, found);
  if (declared.kind === 'wildcard') {
    const given = actual.kind === 'wildcard' ? (declared.lower ? actual.lower : actual.upper) : actual;
    matchVariables(declared.lower ?? declared.upper, given, found);
  }
  if (declared.kind === 'class' && actual.kind === 'class')
    declared.args.forEach((it, at) => matchVariables(it, actual.args[at], found));
}

export class CallFlow {
  constructor(
    private readonly shapes: Shapes,
    private readonly relations: Relations,
    private readonly visit: (node: Expression) => Shape,
  ) {}

  private bindingsOf(node: Invoking, receiver: Shape | undefined): { all: Map<TypeVariable, Shape>; own: Shape[] } {
    const { shapes } = this;
    const { method } = node;
    const all = new Map(shapes.bindingsFor(receiver, method.owner));
    const found = new Map<TypeVariable, JavaType>();
    if (method.typeParameters.length > 0) {
      method.parameterTypes.forEach((type, at) => matchVariables(type, node.parameterTypes[at], found));
      if (node.kind === 'call') matchVariables(method.returnType, node.type, found);
    }
    const own = method.typeParameters.map((variable) => {
      const shape = shapes.fresh(
        found.get(variable) ?? { kind: 'class', symbol: present(classOf(variable)), args: [] },
      );
      if (shapes.sources.has(method.owner)) shapes.spreadUses(shapes.usesOf(variable), shape);
      all.set(variable, shape);
      return shape;
    });
    return { all, own };
  }

  private objectShape(node: Invoking): Shape {
    const classes = [node.method.owner, ...node.parameterTypes.flatMap((type) => classOf(type) ?? [])];
    const roots = classes.map((symbol) => present(lineageOf(symbol).at(-1)));
    return this.shapes.fresh(ownType(roots.find(({ form }) => form === 'class') ?? roots[0]));
  }

  /** Returns the one form in which both operands of an `equals` are compared. */
  private commonShape(node: Invoking, [a, b]: Shape[]): Shape {
    const name = primitiveOf(a.type);
    const areSameBox =
      name !== undefined && name === primitiveOf(b.type) && a.type.kind !== 'variable' && b.type.kind !== 'variable';
    if (areSameBox) return this.shapes.fresh(a.type.kind === 'primitive' ? b.type : a.type);
    if (b.type.kind === 'null' || isSameKind(a, b)) return { ...a, values: new Cell() };
    const wider = [a, b].find(
      (it) => it.type.kind === 'class' && [a, b].every(({ type }) => type.kind === 'class' && isSubtype(type, it.type)),
    );
    return wider ? { ...wider, values: new Cell() } : this.objectShape(node);
  }

  private placeFor(passing: Passing, declared: Shape, own: Shape, receiverParts: Shape[]): Shape {
    const name = primitiveOf(own.type);
    switch (passing) {
      case 'unboxed':
        return name && own.type.kind !== 'variable' ? this.shapes.fresh(primitiveType(name)) : declared;
      case 'formatted':
        return own.type.kind === 'primitive' ? own : declared;
      case 'element':
      case 'mapValue':
        // Looking for null puts none into the container.
        return { ...(receiverParts[passing === 'element' ? 0 : 1] ?? declared), values: new Cell() };
      case 'array':
        if (own.type.kind === 'array' && declared.type.kind === 'array' && declared.parts[0].type.kind !== 'variable')
          return own;
        return isClass(declared.type, OBJECT) && declared.type.kind === 'class' ? receiverParts[0] : declared;
      case 'present':
      case 'fallback':
        return { ...declared, values: new Cell() };
      case 'declared':
        return declared;
      default:
        return own;
    }
  }

  private jdkPlaces(node: Invoking, mapping: Mapping, declared: Shape[], receiverParts: Shape[]): Shape[] {
    const own = operandsOf(node).map((operand) => this.shapes.of(operand));
    const common = passingOf(mapping, 0) === 'compared' ? this.commonShape(node, own) : undefined;
    const [source, target] = own.filter((_, at) => ['copied', 'alike'].includes(passingOf(mapping, at)));
    if (source?.parts[0] && target?.parts[0]) this.relations.unify(source.parts[0], target.parts[0]);
    if (mapping.addsNullTo === 'mapValues') receiverParts[1]?.values.add('null');
    return own.map((shape, at) => {
      const passing = passingOf(mapping, at);
      const place =
        common ?? this.placeFor(passing, declared[at], shape, passing === 'array' ? own[0].parts : receiverParts);
      if (passing === 'text') this.relations.observe(shape, 'printed');
      if (mapping.observes) this.relations.observe(place, mapping.observes);
      return place;
    });
  }

  /** Returns the shape of the result. `receiver` is also the object that a constructor makes. */
  flow(node: Invoking, receiver: Shape | undefined): Shape {
    const { shapes } = this;
    const { method, args } = node;
    args.forEach(this.visit);
    const { all: bindings, own: typeArguments } = this.bindingsOf(node, has(method, 'static') ? undefined : receiver);
    const signature = shapes.signatureOf(method);
    const parameters = signature.parameters.map((it) => shapes.substituted(it, bindings));
    const rest = node.isSpread ? parameters.at(-1) : undefined;
    let places = args.map((_, at) => (rest && at >= parameters.length - 1 ? rest.parts[0] : parameters[at]));

    const isExternal = shapes.sources.isExternal(method.owner);
    const mapping = isExternal ? mappingOf(method) : undefined;
    const operands = isExternal ? operandsOf(node) : args;
    if (operands.length > args.length) {
      const seen = receiver && shapes.asSuper(receiver, method.owner);
      const isOwnObject =
        receiver?.type.kind === 'class' &&
        shapes.sources.has(receiver.type.symbol) &&
        !(isFunctionType(method.owner) && has(method, 'default'));
      places = [isOwnObject || !seen ? present(receiver) : { ...seen, values: new Cell() }, ...places];
    }
    if (mapping)
      places = this.jdkPlaces(node, mapping, places, [...shapes.bindingsFor(receiver, method.owner).values()]);
    operands.forEach((operand, at) => {
      if (places[at] !== shapes.of(operand)) this.relations.flow(shapes.of(operand), places[at]);
    });
    shapes.calls.set(node, { operands: places, rest, typeArguments });

    if (
      mapping?.givesFirst ||
      (method.name === 'clone' && node.kind === 'call' && node.type.kind === 'array' && isExternal)
    )
      return { ...places[0], values: new Cell() };
    if (mapping?.mayBeNull) signature.result.values.add('null');
    const result = shapes.read(signature.result, bindings);
    if (mapping) this.noteOnResult(result, mapping, places);
    return result;
  }

  private noteOnResult(result: Shape, mapping: Mapping, places: Shape[]): void {
    places.find((_, at) => passingOf(mapping, at) === 'fallback')?.values.flowTo(result.values);
    if (mapping.givesElements && places[0].parts[0]) this.relations.unify(places[0].parts[0], result.parts[0]);
    if (mapping.addsNullTo === 'resultElements') result.parts[0].values.add('null');
    if (!mapping.observesResult) return;
    if (primitiveOf(result.type)) result.uses.add(mapping.observesResult);
    else this.relations.observe(result, mapping.observesResult);
  }
}
