package javanumerics.translate.sources;

import javanumerics.messages.Message;

/** The values of `limits.ts`. */
record Limits(int fileSize, int totalSize, int nesting, int chain) {
  static Limits of(Message limits) {
    return new Limits(
      limits.integer("fileSize"),
      limits.integer("totalSize"),
      limits.integer("nesting"),
      limits.integer("chain")
    );
  }

  void checkFileSize(String path, int size) {
    if (size > fileSize) throw new Refusal("fileSize", path);
  }

  void checkTotalSize(String latestPath, int size) {
    if (size > totalSize) throw new Refusal("totalSize", latestPath);
  }
}
