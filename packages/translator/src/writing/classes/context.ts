import { isWritten } from '../../java/build.js';
import type { MemberSymbol } from '../../java/symbols.js';
import type { ClassDeclaration, Member } from '../../java/tree.js';
import { ancestryOf, has, isConstructor, parameterList } from '../../java/types.js';
import { present } from '../../lookup.js';
import { Refusal } from '../../refusal.js';
import { withDocLine } from '../comment-text.js';
import { quoted } from '../expressions/literals.js';
import { type FileContext, Scope } from '../scope.js';
import type { Uses } from '../uses.js';

/** One class, while it is written. */
export class ClassContext {
  /** For what belongs to no one member. */
  readonly scope: Scope;

  constructor(
    readonly declaration: ClassDeclaration,
    private readonly file: FileContext,
    private readonly uses: Uses,
  ) {
    this.scope = this.scopeFor();
  }

  /** Returns a scope for the code of some members, which is written into one function. */
  scopeFor(...members: Member[]): Scope {
    const nodes = members.flatMap((member) =>
      this.file.plan.stubs.has(member) ? [member] : this.file.plan.graph.nodesOf(member),
    );
    return new Scope(this.file, this.declaration.symbol, this.uses, nodes);
  }

  needed<Kind extends Member>(members: Kind[]): Kind[] {
    return members.filter((member) => this.file.plan.needs.members.has(member));
  }

  /** Writes a member's code. If that is refused, the member is noted, and the next round makes it a stub. */
  attempt(member: Member, write: () => string): string {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!this.file.refusals.has(member)) this.file.refusals.set(member, error);
      return '';
    }
  }

  /** Returns the statement that stands for a member's code, if the member is a stub. */
  stubOf(member: Member): string | undefined {
    const { stubs, sources } = this.file.plan;
    const refusal = stubs.get(member);
    const message = refusal && `Not translated: ${sources.titleOf(member)}, since ${refusal.message}`;
    return message && `throw new ${this.scope.library('lang.UnsupportedOperationException')}(${quoted(message)});`;
  }

  /** Returns the comments above a member. One that callers know by another name says Java's, so that `diff` finds it. */
  commentsAbove(member: Member, name?: string): string {
    const comments = this.file.comments.above(member);
    if (
      member.kind === 'initializer' ||
      name === undefined ||
      name === member.symbol.name ||
      !this.isPublished(member.symbol)
    )
      return comments;
    return withDocLine(comments, `@java ${javaNameOf(member.symbol)}`);
  }

  /** Returns a member's code with the comments that no part of it has taken. */
  withLooseComments(member: Member, code: string): string {
    if (!isWritten(member)) return code;
    const { comments, plan } = this.file;
    const inside = comments.between(member.start, member.end);
    return (plan.stubs.has(member) ? '' : inside) + code + comments.after(member);
  }

  isPublished(symbol: MemberSymbol): boolean {
    return (
      !has(symbol, 'private') && this.file.plan.request.exported.some((it) => ancestryOf(it).has(present(symbol.owner)))
    );
  }
}

export function javaNameOf(symbol: MemberSymbol): string {
  if (symbol.kind === 'variable') return symbol.name;
  return (isConstructor(symbol) ? 'new' : symbol.name) + parameterList(symbol.asWritten ?? symbol);
}
