package javanumerics.translate.sources;

/** An error as javac prints it, and the offset of its caret in the file. */
public record CompileError(int position, String text) {}
