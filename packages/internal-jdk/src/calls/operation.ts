import { InputError } from '../input-error.js';
import { excerpt } from './text.js';
import { isEncodable } from './token.js';
import { isTypeOver, simpleNameOf, splitTypes } from './type.js';

export interface Operation {
  /** Such as `java.lang.Double.parseDouble(String):double`. An instance method has `#` before its name. */
  signature: string;
  className: string;
  simpleClassName: string;
  /** A `field` is static, an instance's field is of the kind `instance`, and a `builtin` belongs to no class. */
  kind: 'static' | 'instance' | 'constructor' | 'field' | 'builtin';
  name: string;
  /** The name and the declared parameters, such as `parseDouble(String)`. For a field, the name alone. */
  member: string;
  /** The types of a case's arguments. An instance method's receiver comes first. */
  argumentTypes: string[];
  resultType: string;
  /** The library release or the JDK, where it is not the default one. */
  release?: string;
}

/** The release that marks the answers of JDK 17. */
export const JDK_17 = 'jdk17';

const SIGNATURE = /^([\w$.]+)([.#])([\w$]+)(?:\(([\w$.,<>[\]]*)\))?:([\w$.,<>[\]]+)(?:@([\w.-]+))?$/;
const BUILTIN = /^(value|item|take):([\w$.,<>[\]]+)$/;
const MAX_SIGNATURE_LENGTH = 4096;
const MAX_REMEMBERED = 10_000;

function builtin(signature: string, name: string, resultType: string): Operation {
  const argumentTypes = { value: [resultType], item: ['Object', 'Object'], take: ['Object', 'int'] }[name] as string[];
  return {
    signature,
    className: '',
    simpleClassName: '',
    kind: 'builtin',
    name,
    member: name,
    argumentTypes,
    resultType,
  };
}

function parse(signature: string): Operation {
  const text = signature.length <= MAX_SIGNATURE_LENGTH ? signature : '';
  const parts = SIGNATURE.exec(text) ?? BUILTIN.exec(text);
  if (!parts) throw new InputError(`${excerpt(signature)} is not a signature such as java.lang.Math.abs(int):int`);
  if (parts.length === 3) return builtin(signature, parts[1], parts[2]);
  const [, className, separator, name, parameters, resultType, release] = parts;
  const simpleClassName = simpleNameOf(className);
  const isField = parameters === undefined;
  const declared = splitTypes(parameters ?? '');
  const receiver = isEncodable(simpleClassName) ? simpleClassName : objectType(className);
  return {
    signature,
    className,
    simpleClassName,
    kind: separator === '#' ? 'instance' : isField ? 'field' : name === 'new' ? 'constructor' : 'static',
    name,
    member: isField ? name : `${name}(${parameters})`,
    argumentTypes: separator === '#' ? [receiver, ...declared] : declared,
    resultType,
    release,
  };
}

const remembered = new Map<string, Operation>();

/** Sequences repeat their signatures, so the result is shared, and must not be changed. */
export function parseOperation(signature: string): Operation {
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  const operation = remembered.get(signature) ?? parse(signature);
  remembered.set(signature, operation);
  return operation;
}

/** Returns a class's name as a signature's types spell it. */
function objectType(className: string): string {
  return className.includes('.') ? className : `.${className}`;
}

export function isInstanceField({ kind, name, member }: Operation): boolean {
  return kind === 'instance' && member === name;
}

/** Returns the first of an operation's types that has no tokens in version 1. */
function unencodableType(operation: Operation): string | undefined {
  return [...operation.argumentTypes, operation.resultType].find((type) => !isEncodable(type));
}

export function needsVersion2(operation: Operation): boolean {
  return unencodableType(operation) !== undefined || isInstanceField(operation);
}

/** Returns the first of an operation's types that no version knows. */
export function unknownType({ argumentTypes, resultType }: Operation): string | undefined {
  const types = resultType === 'void' ? argumentTypes : [...argumentTypes, resultType];
  return types.find((type) => !isTypeOver(type, isEncodable));
}

export function atRelease(operation: Operation, release: string | undefined): Operation {
  const [signature] = operation.signature.split('@');
  return parseOperation(release === undefined ? signature : `${signature}@${release}`);
}
