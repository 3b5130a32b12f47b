import { InputError } from '../input-error.js';
import { excerpt } from './text.js';
import { isEncodable } from './token.js';

export interface Operation {
  /** Such as `java.lang.Double.parseDouble(String):double`. An instance method has `#` before its name. */
  signature: string;
  className: string;
  simpleClassName: string;
  kind: 'static' | 'instance' | 'constructor' | 'field';
  name: string;
  /** The name and the declared parameters, such as `parseDouble(String)`. */
  member: string;
  /** The types of a case's arguments. An instance method's receiver comes first. */
  argumentTypes: string[];
  resultType: string;
  /** The library release, where it is not the default one. */
  release?: string;
}

const SIGNATURE = /^([\w$.]+)([.#])([\w$]+)(?:\(([\w$.,[\]]*)\))?:([\w$.[\]]+)(?:@([\w.-]+))?$/;
const MAX_SIGNATURE_LENGTH = 4096;

export function parseOperation(signature: string): Operation {
  const parts = signature.length <= MAX_SIGNATURE_LENGTH ? SIGNATURE.exec(signature) : null;
  if (!parts || (parts[2] === '#' && parts[4] === undefined)) {
    throw new InputError(`${excerpt(signature)} is not a signature such as java.lang.Math.abs(int):int`);
  }
  const [, className, separator, name, parameters, resultType, release] = parts;
  const simpleClassName = className.replace(/^.*[.$]/, '');
  const isField = parameters === undefined;
  const declared = parameters ? parameters.split(',') : [];
  return {
    signature,
    className,
    simpleClassName,
    kind: isField ? 'field' : separator === '#' ? 'instance' : name === 'new' ? 'constructor' : 'static',
    name,
    member: isField ? name : `${name}(${parameters})`,
    argumentTypes: separator === '#' ? [simpleClassName, ...declared] : declared,
    resultType,
    release,
  };
}

/** Returns the first of an operation's types that has no tokens. */
export function unencodableType(operation: Operation): string | undefined {
  return [...operation.argumentTypes, operation.resultType].find((type) => !isEncodable(type));
}

export function atRelease(operation: Operation, release: string | undefined): Operation {
  const [signature] = operation.signature.split('@');
  return parseOperation(release === undefined ? signature : `${signature}@${release}`);
}
