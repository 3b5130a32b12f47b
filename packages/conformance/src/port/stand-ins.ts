// One Java array may go to parameters that declare different kinds. Each kind then gets a stand-in, and a change to
// one is copied to the others after every call, so that they act as the one array that they are in Java.
import {
  elementType,
  isFlatArray,
  memberType,
  splitToken,
  unboxed,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import { ARRAY_KINDS } from './array-kinds.js';
import {
  type ArrayForm,
  boxingFor,
  type Declared,
  declaredForms,
  declaredMember,
  formFor,
  hasForm,
  UNDECLARED,
  wantsCode,
} from './declared.js';
import { decodeArray, decodeValue } from './decode.js';
import { encodeValue } from './encode.js';
import { BOXES, type Style } from './style.js';

type Container = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** One Java array, in all the forms that the port has of it. */
interface SharedArray {
  element: string;
  forms: Map<unknown, ArrayForm>;
  /** The body of its token after the last call. */
  body: string;
}

/** A container whose members had to change their form for the current call. */
interface CopiedContainer {
  original: Container;
  copy: Container;
  membersBefore: unknown[];
}

function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

function membersIn(container: Container): unknown[] {
  return container instanceof Map ? [...container].flat() : [...container];
}

function areSame(some: unknown[], others: unknown[]): boolean {
  return some.length === others.length && some.every((member, at) => Object.is(member, others[at]));
}

function refill(container: Container, members: unknown[]): Container {
  if (Array.isArray(container)) container.length = 0;
  else container.clear();
  members.forEach((member, at) => {
    if (Array.isArray(container)) container.push(member);
    else if (container instanceof Set) container.add(member);
    else if (at % 2 === 0) container.set(member, members[at + 1]);
  });
  return container;
}

function emptyLike(container: Container): Container {
  if (Array.isArray(container)) return [];
  return container instanceof Set ? new Set() : new Map();
}

function formOf(array: unknown, element: string): ArrayForm {
  const kind = ARRAY_KINDS.find((it) => it.includes(array));
  if (element in BOXES) return { boxing: hasForm(array, { boxing: 'box' }, element) ? 'box' : 'primitive' };
  return kind ? { kind } : { hasCodes: !hasForm(array, {}, element) };
}

function charAs(char: unknown, declared: Declared): unknown {
  if (wantsCode(declared)) return typeof char === 'string' ? char.charCodeAt(0) : char;
  return typeof char === 'number' ? String.fromCharCode(char) : char;
}

function boxAs(value: unknown, type: keyof typeof BOXES, declared: Declared, style: Style): unknown {
  const boxing = boxingFor(declared, type);
  if (boxing === undefined || (typeof value === 'object') === (boxing === 'box')) return value;
  return decodeValue(encodeValue(value, type, style), type, style, undefined, declared);
}

export class StandIns {
  private readonly arrays = new Map<unknown, SharedArray>();
  private readonly givenToCall = new Set<unknown>();
  private copies: CopiedContainer[] = [];

  constructor(private readonly style: Style) {}

  /**
   * Returns the value itself if it has the declared form, and otherwise a stand-in. Where nothing is declared, a value
   * that the port made stays as it is, and one that `isNamedByCase` has the usual form.
   */
  valueAs(value: unknown, type: string, declared: Declared, isNamedByCase: boolean): unknown {
    if (value == null || (declared === UNDECLARED && !isNamedByCase)) return value;
    if (unboxed(type) === 'char') return charAs(value, declared);
    if (type in BOXES) return boxAs(value, type as keyof typeof BOXES, declared, this.style);
    if (isFlatArray(type)) return this.arrayAs(value, elementType(type) as string, declared, isNamedByCase);
    return isContainer(value) ? this.containerAs(value, type, declared, isNamedByCase) : value;
  }

  /** Copies what the last call changed. Returns false if the call would have had to see such a change at once. */
  shareChanges(): boolean {
    for (const { original, copy, membersBefore } of this.copies) {
      if (!areSame(membersIn(copy), membersBefore)) refill(original, membersIn(copy));
    }
    const outcomes = [...new Set(this.arrays.values())].map((shared) => this.shareChangeOf(shared));
    this.copies = [];
    this.givenToCall.clear();
    return !outcomes.includes(false);
  }

  private containerAs(original: Container, type: string, declared: Declared, isNamedByCase: boolean): unknown {
    const own = membersIn(original);
    const members = own.map((member, at) => {
      const wanted = declaredMember(declared, original instanceof Map, at);
      return this.valueAs(member, withoutOptional(memberType(type, at)), wanted, isNamedByCase);
    });
    if (areSame(members, own)) return original;
    const copy = refill(emptyLike(original), members);
    this.copies.push({ original, copy, membersBefore: members });
    return copy;
  }

  private arrayAs(array: unknown, element: string, declared: Declared, isNamedByCase: boolean): unknown {
    const forms = isNamedByCase ? [formFor(declared, element, this.style)] : declaredForms(declared, element);
    const fits = forms.length === 0 || forms.some((form) => hasForm(array, form, element));
    const given = fits ? array : this.standInFor(array, element, forms[0]);
    this.givenToCall.add(given);
    return given;
  }

  private standInFor(array: unknown, element: string, form: ArrayForm): unknown {
    const shared = this.arrays.get(array) ?? {
      element,
      forms: new Map([[array, formOf(array, element)]]),
      body: this.bodyOf(array, element),
    };
    const known = [...shared.forms.keys()].find((other) => hasForm(other, form, element));
    if (known) return known;
    const standIn = decodeArray(element, shared.body, form);
    shared.forms.set(standIn, form);
    this.arrays.set(array, shared).set(standIn, shared);
    return standIn;
  }

  /** Throws for an element that Java could not hold, which a copy into a typed array would quietly mend. */
  private bodyOf(array: unknown, element: string): string {
    return splitToken(encodeValue(array, `${element}[]`, this.style))[1];
  }

  private shareChangeOf(shared: SharedArray): boolean {
    const { element, forms } = shared;
    const arrays = [...forms.keys()] as unknown[][];
    const changed = arrays.filter((array) => this.bodyOf(array, element) !== shared.body);
    if (changed.length === 0) return true;
    const [source] = changed;
    const others = arrays.filter((array) => array !== source);
    if (source.length !== others[0].length) throw new Error('it changed the length of an array');

    shared.body = this.bodyOf(source, element);
    for (const other of others) {
      Object.assign(other, decodeArray(element, shared.body, forms.get(other) as ArrayForm));
    }
    return changed.length === 1 && arrays.filter((array) => this.givenToCall.has(array)).length <= 1;
  }
}
