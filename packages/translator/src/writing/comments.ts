import { isWritten } from '../java/build.js';
import { type Comment, commentsIn } from '../java/comments.js';
import type { SourceFile, Span } from '../java/tree.js';
import { docComment, harmless } from './comment-text.js';

const BLANK_LINE = /\n[^\S\n]*\n/;

/** Hands out each comment of a file once, to the code that it stands beside. */
export class Comments {
  private readonly all: Comment[];
  private readonly taken = new Set<Comment>();
  private readonly text: string;
  /** The licence, or whatever else stands before the package and the imports. */
  readonly header: string;

  constructor(file: SourceFile) {
    this.all = commentsIn(file);
    this.text = file.text;
    this.header = this.between(0, this.headerComments(file).at(-1)?.end ?? 0).trim();
  }

  private headerComments({ classes }: SourceFile): Comment[] {
    const { all } = this;
    const firstAfterCode = all.findIndex((it, at) => this.hasCodeBetween(all[at - 1]?.end ?? 0, it.start));
    const opening = firstAfterCode < 0 ? all : all.slice(0, firstAfterCode);
    const last = opening.at(-1);
    const classStart = classes[0]?.start ?? 0;
    if (!last || this.hasCodeBetween(last.end, classStart) || this.hasBlankLine(last.end, classStart)) return opening;
    // With no package and no imports, the last of them describe the class.
    if (last.text.startsWith('/**')) return opening.slice(0, -1);
    const followsGap = opening.map((it, at) => at > 0 && this.hasBlankLine(opening[at - 1].end, it.start));
    return opening.slice(0, Math.max(followsGap.lastIndexOf(true), 0));
  }

  private hasCodeBetween(from: number, to: number): boolean {
    return this.text.slice(from, to).trim() !== '';
  }

  hasBlankLine(from: number, to: number): boolean {
    return BLANK_LINE.test(this.text.slice(from, to));
  }

  hasAnyIn({ start, end }: Span): boolean {
    return this.firstFrom(start) < this.firstFrom(end);
  }

  private firstFrom(offset: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.all[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private take(from: number, to: number): Comment[] {
    const comments = this.all.slice(this.firstFrom(from), this.firstFrom(to)).filter((it) => !this.taken.has(it));
    for (const comment of comments) this.taken.add(comment);
    return comments;
  }

  /** Returns the comments in a range that are not taken yet, each on lines of its own. */
  between(from: number, to: number): string {
    const comments = this.take(from, to);
    let text = '';
    let markdown: string[] = [];
    comments.forEach((comment, at) => {
      const next = comments[at + 1];
      const isFollowedByGap = /^[^\S\n]*\n[^\S\n]*\n/.test(this.text.slice(comment.end, next?.start ?? to + 1));
      const ending = isFollowedByGap ? '\n\n' : '\n';
      if (!isMarkdown(comment)) return void (text += harmless(comment.text) + ending);
      markdown.push(harmless(comment.text.slice(3).replace(/^ /, '')));
      if (next && isMarkdown(next) && !isFollowedByGap) return;
      text += docComment(markdown) + ending;
      markdown = [];
    });
    return text;
  }

  /** Returns the comments between a declaration and the code before it, except one that ends that code's line. */
  above(node: Span): string {
    if (!isWritten(node)) return '';
    let from = node.start;
    for (let at = this.firstFrom(from) - 1; at >= 0 && !this.hasCodeBetween(this.all[at].end, from); at--) {
      const { start } = this.all[at];
      const endsLineOfCode =
        this.hasCodeBetween(this.text.lastIndexOf('\n', start) + 1, start) &&
        this.text.slice(start, node.start).includes('\n');
      if (endsLineOfCode && this.all[at - 1]?.end !== start) break;
      from = start;
    }
    return this.between(from, node.start);
  }

  /** Returns whether a blank line sets a declaration and its comments off from what comes before. */
  isSetOff(node: Span): boolean {
    let from = node.start;
    for (let at = this.firstFrom(from) - 1; at >= 0 && !this.hasCodeBetween(this.all[at].end, from); at--)
      from = this.all[at].start;
    while (from > 0 && this.text[from - 1].trim() === '') from--;
    return this.hasBlankLine(from, node.start);
  }

  /** Returns the comment that follows a node on its last line. */
  after(node: Span): string {
    const next = isWritten(node) ? this.all[this.firstFrom(node.end)] : undefined;
    if (!next || !/^[ \t,;]*$/.test(this.text.slice(node.end, next.start))) return '';
    const endsLine = /^[ \t]*(\n|$)/.test(this.text.slice(next.end, next.end + 200));
    return endsLine
      ? this.take(next.start, next.end)
          .map(({ text }) => ` ${harmless(text)}`)
          .join('')
      : '';
  }

  /**
   * Writes a row of nodes, one below the other, with the comments and the blank lines that the source has around them.
   * A comment inside a node that `write` does not place goes above it.
   */
  around<Item extends Span>(items: Item[], { start, end }: Span, write: (item: Item) => string): string {
    let from = start;
    let text = '';
    for (const item of items) {
      const isInSource = isWritten(item) && item.start >= from;
      const gapEnd = Math.min(item.start, this.all[this.firstFrom(from)]?.start ?? Infinity);
      const gap = isInSource && text && this.hasBlankLine(from, gapEnd) ? '\n' : '';
      const above = isInSource ? this.between(from, item.start) : '';
      const code = write(item);
      const inside = isInSource ? this.between(item.start, item.end) : '';
      const beside = isInSource ? this.after(item) : '';
      text += `${gap}${above}${inside}${code}${beside}${code || beside ? '\n' : ''}`;
      if (isInSource) from = beside ? this.all[this.firstFrom(item.end)].end : item.end;
    }
    return text + this.between(from, end);
  }
}

/** Since Java 23, a run of `///` lines is a doc comment. */
function isMarkdown({ text }: Comment): boolean {
  return text.startsWith('///') && !text.startsWith('////');
}
