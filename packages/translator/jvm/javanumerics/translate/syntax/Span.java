package javanumerics.translate.syntax;

import javanumerics.messages.Message;

record Span(int start, int end) {
  boolean isWritten() {
    return start < end;
  }

  boolean contains(int position) {
    return start <= position && position < end;
  }

  /** Returns the span of something that is implied here. */
  Span collapsed() {
    return new Span(start, start);
  }

  Message node(String kind) {
    return new Message().with("kind", kind).with("start", start).with("end", end);
  }
}
