// What was asked for: the members that are the roots of the translation, and the classes that `index.ts` exports.
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { classTitle, membersOf, type Sources } from '../java/sources.js';
import type { ClassSymbol, JavaType, MemberSymbol } from '../java/symbols.js';
import type { Member } from '../java/tree.js';
import { ancestryOf, classesIn, has, isConstructor, parameterList } from '../java/types.js';
import { closureOf, present } from '../lookup.js';
import { isObjectMethod } from './callbacks.js';

export interface Request {
  members: Member[];
  /** The asked classes, those nested in them, and those that their members take or give. */
  exported: ClassSymbol[];
  /** What a caller needs of the last kind, to make an argument and to read a result. */
  supporting: Member[];
  /** Whether `--member` has narrowed it. */
  isNarrowed: boolean;
}

type Named = Exclude<Member, { kind: 'initializer' }>;

function openMembersOf(symbol: ClassSymbol, sources: Sources): Named[] {
  const named = membersOf(sources.declarationOf(symbol)).filter((member) => member.kind !== 'initializer');
  return named.filter((member) => !has(member.symbol, 'private'));
}

function inheritedBy(symbol: ClassSymbol, sources: Sources): Named[] {
  const ancestors = [...ancestryOf(symbol)].filter((it) => it !== symbol && sources.has(it));
  const isInherited = ({ symbol: member }: Named): boolean =>
    has(member, 'public') &&
    member.kind === 'method' &&
    !isConstructor(member) &&
    !(has(member, 'static') && member.owner.form === 'interface');
  return ancestors.flatMap((it) => openMembersOf(it, sources)).filter(isInherited);
}

/** Returns the ways in which `--member` can name a member. */
function spellingsOf(member: Named, sources: Sources): string[] {
  const { symbol } = member;
  const owner = present(symbol.owner);
  const written =
    member.kind === 'method' ? [member.symbol.asWritten ?? member.symbol, ...(member.defaults?.overloads ?? [])] : [];
  const names = symbol.kind === 'method' && isConstructor(symbol) ? ['new', owner.simpleName] : [symbol.name];
  const endings = ['', ...written.map(parameterList)];
  const prefixes = ['', ...[owner.simpleName, classTitle(sources.ownerOf(member)), owner.name].map((it) => `${it}.`)];
  return prefixes.flatMap((prefix) => names.flatMap((name) => endings.map((ending) => prefix + name + ending)));
}

function chosenBy(text: string, candidates: Named[], sources: Sources): Named[] {
  const wanted = text.replaceAll(' ', '').replaceAll('...', '[]');
  const chosen = candidates.filter((member) => spellingsOf(member, sources).includes(wanted));
  if (chosen.length > 0) return chosen;
  const names = new Set(candidates.map(({ symbol }) => (symbol.name === '<init>' ? 'new' : symbol.name)));
  throw new InputError(
    `--member ${text} names no member that is not private. These are the names: ${[...names].join(', ')}`,
  );
}

function parameterTypesOf(symbol: MemberSymbol): JavaType[] {
  return symbol.kind === 'method' ? symbol.parameterTypes : [];
}

function resultTypeOf(symbol: MemberSymbol): JavaType {
  return symbol.kind === 'method' ? symbol.returnType : symbol.type;
}

function constructorsFor(symbol: ClassSymbol, sources: Sources): Named[] {
  if (has(symbol, 'abstract')) return [];
  return openMembersOf(symbol, sources).filter(({ symbol: it }) => it.kind === 'method' && isConstructor(it));
}

/** Returns the members that show what an object holds. */
function windowsOf(symbol: ClassSymbol, sources: Sources): Named[] {
  const accessors = sources.declarationOf(symbol).components?.map(({ accessor }) => accessor) ?? [];
  const shows = ({ symbol: it }: Named): boolean =>
    it.kind === 'variable' ? has(it, 'public') && !has(it, 'static') : accessors.includes(it) || isObjectMethod(it);
  return openMembersOf(symbol, sources).filter(shows);
}

export function requestFor(asked: ClassSymbol[], memberTexts: string[], sources: Sources): Request {
  const replaced = asked.find((symbol) => !sources.has(symbol));
  if (replaced)
    throw new InputError(`${replaced.name} cannot be translated: it is an annotation, or --replace names it`);
  const nestedIn = (symbol: ClassSymbol): ClassSymbol[] =>
    sources
      .declarationOf(symbol)
      .members.flatMap((it) =>
        it.kind === 'class' && !has(it.symbol, 'private') && sources.has(it.symbol) ? [it.symbol] : [],
      );
  const classes = [...closureOf(asked, nestedIn)];
  const candidates = classes.flatMap((symbol) => [...openMembersOf(symbol, sources), ...inheritedBy(symbol, sources)]);
  const isNarrowed = memberTexts.length > 0;
  const members = [
    ...new Set(isNarrowed ? memberTexts.flatMap((text) => chosenBy(text, candidates, sources)) : candidates),
  ];

  const namedIn = (types: JavaType[]): ClassSymbol[] =>
    [...new Set(types.flatMap(classesIn))].filter((it) => sources.has(it) && !has(it, 'private'));
  const receivers = members.flatMap(({ symbol }) =>
    has(symbol, 'static') ? [] : classes.filter((it) => it === symbol.owner),
  );
  const taken = [...new Set([...receivers, ...namedIn(members.flatMap(({ symbol }) => parameterTypesOf(symbol)))])];
  const shown = [...new Set([...taken, ...namedIn(members.map(({ symbol }) => resultTypeOf(symbol)))])];
  return {
    members,
    exported: [...new Set([...(isNarrowed ? asked : classes), ...shown])],
    supporting: [
      ...taken.flatMap((symbol) => constructorsFor(symbol, sources)),
      ...shown.filter((it) => !isNarrowed || !asked.includes(it)).flatMap((symbol) => windowsOf(symbol, sources)),
    ],
    isNarrowed,
  };
}
