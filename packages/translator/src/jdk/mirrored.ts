// The classes that our packages mirror member by member, so that a call keeps Java's spelling.
import * as bignum from '@java-numerics/java-bignum';
import * as bytes from '@java-numerics/java-bytes';
import * as double from '@java-numerics/java-double';
import * as integer from '@java-numerics/java-integer';
import * as lang from '@java-numerics/java-lang';
import * as string from '@java-numerics/java-lang/string';
import * as translated from '@java-numerics/java-lang/translated';
import * as math from '@java-numerics/java-math';
import * as text from '@java-numerics/java-text';
import * as util from '@java-numerics/java-util';
import type { ClassSymbol, JavaType, MemberSymbol, MethodSymbol } from '../java/symbols.js';
import { classOf, descendsFrom, has, isConstructor, parameterList, primitiveOf, THROWABLE } from '../java/types.js';
import { refuse } from '../refusal.js';
import type { JdkCall, Mapping } from './mapping.js';
import { jdkTypeOf } from './types.js';

const MODULES: Partial<Record<string, Record<string, unknown>>> = {
  bignum,
  bytes,
  double,
  integer,
  lang,
  string,
  math,
  text,
  translated,
  util,
};

/** The classes that only hold static members, and so are no types. */
const HOLDERS: Partial<Record<string, string>> = {
  'java.lang.Math': 'math.JavaMath',
  'java.lang.StrictMath': 'math.StrictMath',
  'java.lang.Character': 'lang.Character',
  'java.lang.System': 'translated.StandardStreams',
  'java.nio.charset.StandardCharsets': 'bytes.StandardCharsets',
};

/** The classes whose methods ours have by inheritance. */
const BASES: Partial<Record<string, string>> = {
  'java.nio.Buffer': 'bytes.ByteBuffer',
  'java.util.random.RandomGenerator': 'util.Random',
  'java.util.zip.Checksum': 'bytes.CRC32',
  'java.text.Format': 'text.NumberFormat',
};

function mayGiveNull(method: MethodSymbol): boolean {
  const parameters = parameterList(method);
  return (
    parameters === '(String,ParsePosition)' ||
    (method.owner.name === 'java.util.Currency' && parameters === '(Locale)' && has(method, 'static'))
  );
}

/** Returns the export that holds a mirrored class's members, if it has one of that name. */
export function holderOf(member: MemberSymbol, owner: ClassSymbol): string | undefined {
  const path = HOLDERS[owner.name] ?? BASES[owner.name] ?? jdkTypeOf(owner)?.export;
  const [entry, name] = path?.split('.') ?? [];
  // Of that entry's classes, only the exceptions follow Java's member by member.
  if (entry === 'translated' && !HOLDERS[owner.name] && !descendsFrom(owner, THROWABLE)) return undefined;
  const holder = MODULES[entry]?.[name] as { prototype?: object } | undefined;
  if (!holder) return undefined;
  if (member.kind === 'method' && isConstructor(member)) return typeof holder === 'function' ? path : undefined;
  const members = has(member, 'static') ? holder : (holder.prototype ?? {});
  return member.name in members && Reflect.get(members, member.name) !== Reflect.get({}, member.name)
    ? path
    : undefined;
}

/** The packages leave out the members that take a `char[]`, and have no streams or dates. */
function isMirrored(type: JavaType): boolean {
  if (type.kind === 'array')
    return isMirrored(type.element) && !(type.element.kind === 'primitive' && type.element.name === 'char');
  const symbol = classOf(type);
  return (
    !symbol ||
    (symbol.name !== 'java.lang.StringBuffer' &&
      symbol.name !== 'java.lang.Class' &&
      jdkTypeOf(symbol) !== undefined) ||
    symbol.name === 'java.nio.Buffer'
  );
}

/** An exception takes a message and a cause. The JDK's other constructors make up a message. */
function isMirroredConstructor({ owner, parameterTypes }: MethodSymbol): boolean {
  const isPlain = (type: JavaType): boolean => ['java.lang.String', THROWABLE].includes(classOf(type)?.name ?? '');
  return !descendsFrom(owner, THROWABLE) || owner.name === 'java.text.ParseException' || parameterTypes.every(isPlain);
}

/** A method that Java's classes share through an interface may be in only some of ours. */
function instanceCall(call: JdkCall): string {
  const { method, operands, scope } = call;
  const receiver = classOf(operands[0].node.type);
  if (BASES[method.owner.name] && receiver && !holderOf(method, receiver))
    refuse(`it calls ${receiver.simpleName}.${method.name}, which has no mapping`);
  return scope.fill(`$0.${method.name}($+)`, call);
}

export function mirroredMappingOf(method: MethodSymbol): Mapping | undefined {
  const holder = holderOf(method, method.owner);
  if (!holder || ![...method.parameterTypes, method.returnType].every(isMirrored)) return undefined;
  if (isConstructor(method)) return isMirroredConstructor(method) ? { write: `new @${holder}($*)` } : undefined;
  return {
    write: has(method, 'static') ? `@${holder}.${method.name}($*)` : instanceCall,
    observesResult: method.returnType.kind === 'class' && primitiveOf(method.returnType) ? 'exposed' : undefined,
    mayBeNull: mayGiveNull(method),
  };
}
