package javanumerics.translate.syntax;

import com.sun.source.tree.Tree;
import java.util.List;

/** Reaches the parts of trees that came after JDK 17, on which this must still compile. */
final class NewerTrees {

  private NewerTrees() {}

  /** Returns null if the tree has no such part, or this JDK no such getter. */
  static Tree part(Tree tree, String getter) {
    return (Tree) call(tree, getter);
  }

  static List<Tree> parts(Tree tree, String getter) {
    return ((List<?>) call(tree, getter)).stream().map(Tree.class::cast).toList();
  }

  private static Object call(Tree tree, String getter) {
    try {
      return tree.getKind().asInterface().getMethod(getter).invoke(tree);
    } catch (NoSuchMethodException tooOld) {
      return null;
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
