// The types in doc comments, as trees of TypeScript's types.
import type { Comment, Node, TSType } from '@babel/types';
import { parse } from './syntax.js';

export interface TypedTag {
  /** Such as `param` or `typedef`. */
  tag: string;
  /** The word after the type. */
  name?: string;
  /** That of `{...number}` is `number[]`. */
  type: TSType;
}

/** Returns the index of the brace that closes the one before `start`. */
function endOfBraces(text: string, start: number): number {
  let at = start;
  for (let depth = 1; at < text.length; at++) {
    if (text[at] === '{') depth++;
    if (text[at] === '}' && --depth === 0) break;
  }
  return at;
}

/** JSDoc has a few spellings of its own: `...T`, `?T`, `!T`, `T=` and `Array.<T>`. */
function parseType(text: string): TSType | undefined {
  const isRest = text.startsWith('...');
  const plain = text.replace(/^(\.\.\.)?[?!]?|=$/g, '').replaceAll('.<', '<');
  const alias = parse(`type T = (${plain})${isRest ? '[]' : ''};`)?.body[0];
  return alias?.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : undefined;
}

function tagsIn({ type, value }: Comment): TypedTag[] {
  if (type !== 'CommentBlock' || !value.startsWith('*')) return [];
  const text = value.replace(/^\s*\*/gm, '');
  return [...text.matchAll(/@(param|type|typedef)\s*\{/g)].flatMap(({ 0: opening, 1: tag, index }) => {
    const start = index + opening.length;
    const end = endOfBraces(text, start);
    const parsed = parseType(text.slice(start, end).trim());
    const name = /^\s*\[?([\w$.]+)/.exec(text.slice(end + 1))?.[1];
    return parsed ? [{ tag, name, type: parsed }] : [];
  });
}

/** Returns the tags of the comment that stands right before a node. */
export function tagsBefore({ leadingComments }: Node): TypedTag[] {
  const comment = leadingComments?.filter(({ type }) => type === 'CommentBlock').at(-1);
  return comment ? tagsIn(comment) : [];
}

/** Returns the type that a `@typedef` among these statements gives to a name. */
export function typedefIn(statements: readonly Node[], name: string): TSType | undefined {
  return statements
    .flatMap(({ leadingComments, trailingComments }) => [...(leadingComments ?? []), ...(trailingComments ?? [])])
    .filter(({ value }) => value.includes('@typedef'))
    .flatMap(tagsIn)
    .find((it) => it.tag === 'typedef' && it.name === name)?.type;
}
