// Finds a Java member in a module, by the rules in the manual.
import { type Call, isEncodable, isInstanceField, type Operation } from '@java-numerics/internal-jdk/calls';
import { conventionOf } from './declarations/convention.js';
import { UNDECLARED } from './declared.js';
import { constantsIn, descriptorOf, exportsNamed, propertyOf } from './exports.js';
import { isMirrored, packagesPort } from './packages.js';
import type { Callable, Missing, Port } from './port.js';
import { erasedParameters, javaNameOf, taggedMember, taggedStatic } from './renamed.js';

type Method = (...args: unknown[]) => unknown;

const knownNames = new WeakMap<Operation, string[]>();

/** The names that may implement an operation, the most specific first. */
function namesFor(operation: Operation): string[] {
  const known = knownNames.get(operation);
  if (known) return known;
  const { name, member } = operation;
  const suffixed = [name, ...erasedParameters(operation).map((type) => type.replaceAll('[]', 'Array'))].join('_');
  const names = [...new Set([member, javaNameOf(operation), suffixed, name])];
  knownNames.set(operation, names);
  return names;
}

function withTagged(tagged: string | undefined, names: string[]): string[] {
  return tagged === undefined ? names : [tagged, ...names];
}

function withLastSpread(args: unknown[]): unknown[] {
  const last = args.at(-1);
  return Array.isArray(last) || ArrayBuffer.isView(last) ? [...args.slice(0, -1), ...(last as unknown[])] : args;
}

/** Returns `invoke` as a call of `method` with arguments of Java's `types`, each in the form that it declares. */
function callableOf(method: Method, holder: unknown, types: string[], invoke: Callable): Callable {
  const { declared, spreadsLast } = conventionOf(method, holder, types);
  return Object.assign((args: unknown[]) => invoke(spreadsLast ? withLastSpread(args) : args), { declared });
}

function functionIn(holder: unknown, names: string[], operation: Operation, types: string[]): Callable | undefined {
  for (const name of names) {
    // A getter is not run to see what it holds.
    const descriptor = descriptorOf(holder, name);
    const found: unknown = operation.kind === 'instance' ? descriptor?.value : propertyOf(holder, name);
    if (typeof found !== 'function') continue;
    return callableOf(found as Method, holder, types, (args) => Reflect.apply(found, holder, args));
  }
  return undefined;
}

function firstIn(holders: unknown[], find: (holder: unknown) => Callable | undefined): Callable | undefined {
  for (const holder of holders) {
    const found = find(holder);
    if (found) return found;
  }
  return undefined;
}

function constantIn(holder: unknown, names: string[]): Callable | undefined {
  const name = names.find((it) => propertyOf(holder, it) !== undefined);
  if (name === undefined) return undefined;
  return () => {
    const found = propertyOf(holder, name);
    return typeof found === 'function' ? Reflect.apply(found, holder, []) : found;
  };
}

function constructorOf(found: unknown, operation: Operation): Callable | undefined {
  if (typeof found !== 'function') return undefined;
  const create = found as Method;
  return callableOf(create, undefined, operation.argumentTypes, (args) =>
    create.prototype === undefined ? create(...args) : Reflect.construct(create, args),
  );
}

/** A method; or, where Java's takes nothing and gives something, a property, or the getter `total` for `getTotal`. */
function memberOf(receiver: object, operation: Operation, classes: unknown[]): Callable | undefined {
  const { argumentTypes, resultType } = operation;
  const tagged = taggedMember(receiver, operation, classes);
  const name = tagged ?? operation.name;
  const method = functionIn(
    receiver,
    tagged === undefined ? namesFor(operation) : [tagged],
    operation,
    argumentTypes.slice(1),
  );
  if (method) {
    const declared = method.declared && [UNDECLARED, ...method.declared];
    return Object.assign((args: unknown[]) => method(args.slice(1)), { declared });
  }
  if (argumentTypes.length > 1 || resultType === 'void') return undefined;
  const bean = name.replace(/^(?:get|is)([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const property = descriptorOf(receiver, name) ? name : descriptorOf(receiver, bean)?.get ? bean : undefined;
  return property === undefined ? undefined : () => propertyOf(receiver, property);
}

function sought(operation: Operation, isValueClass: boolean): string {
  const { signature, kind, simpleClassName } = operation;
  const names = namesFor(operation)
    .filter((name) => !name.includes('.'))
    .join(' or ');
  if (isValueClass) return `the module exports no '${signature}'`;
  if (kind === 'constructor') return `the module exports no class ${simpleClassName}`;
  if (kind !== 'instance')
    return `found no ${names} in an export ${simpleClassName}, the exports or the default export`;
  return `the port's ${simpleClassName} has no ${isInstanceField(operation) ? 'property' : 'method'} ${names}`;
}

function implementationIn(exports: object, operation: Operation, receiver: unknown): Callable | Missing {
  const { signature, kind, className, simpleClassName } = operation;
  const classes = exportsNamed(exports, className);
  const holders = [...classes, exports, propertyOf(exports, 'default')];
  const names = namesFor(operation);
  const namesIn = (holder: unknown): string[] =>
    classes.includes(holder) ? withTagged(taggedStatic(holder as object, operation), names) : names;
  const signatureOrNamesIn = (holder: unknown): string[] => [signature, ...namesIn(holder)];
  const functionNamed = (among: unknown[], keysIn: (holder: unknown) => string[]): Callable | undefined =>
    firstIn(among, (holder) =>
      functionIn(holder, keysIn(holder), { ...operation, kind: 'static' }, operation.argumentTypes),
    );
  // A BigDecimal or a box comes from our packages, and its methods are not the module's.
  const isValueClass = className.startsWith('java.') && isEncodable(simpleClassName) && /^(inst|cons)/.test(kind);

  let found: Callable | undefined;
  if (kind === 'field') found = firstIn(holders, (holder) => constantIn(holder, signatureOrNamesIn(holder)));
  else found = functionNamed(holders, kind === 'static' ? signatureOrNamesIn : () => [signature]);
  if (kind === 'constructor' && !isValueClass) {
    found ??= functionNamed(classes, namesIn) ?? firstIn(classes, (holder) => constructorOf(holder, operation));
  } else if (kind === 'instance' && !isValueClass) {
    // An enum constant that is a string or a number has no methods, so functions take it as their first argument.
    found ??=
      Object(receiver) === receiver
        ? memberOf(receiver as object, operation, classes)
        : functionNamed(holders, () => names);
  }
  return found ?? { missing: sought(operation, isValueClass) };
}

function isOfUser({ operation }: Call): boolean {
  return operation.kind !== 'builtin' && !operation.className.startsWith('java.') && !isMirrored(operation);
}

/**
 * Returns a module as a port. Where a case of the user's class needs an object that our packages have, such as a
 * `Random`, and the module exports no such class, it comes from them.
 */
export function modulePort(exports: object): Port {
  const style = {
    autobox: true,
    charCodes: true,
    unsignedArrays: true,
    constantsOf: (className: string) => constantsIn(exports, className),
  };
  const isBorrowed = (operation: Operation): boolean =>
    isMirrored(operation) && exportsNamed(exports, operation.className).length === 0;
  return {
    styles: [style, { ...style, boxedMembers: true }, { ...style, typedArrays: true }],
    implementationOf: (operation, receiver, calls = []) =>
      isBorrowed(operation) && calls.some(isOfUser)
        ? packagesPort(operation).implementationOf(operation)
        : implementationIn(exports, operation, receiver),
  };
}
