package javanumerics.translate.syntax;

import com.sun.source.tree.Tree;

/** javac could not attribute a tree. It reports no error there if the cause is one that it reported elsewhere. */
final class Unresolved extends RuntimeException {

  private static final long serialVersionUID = 1;

  final transient Tree tree;

  Unresolved(Tree tree) {
    this.tree = tree;
  }
}
