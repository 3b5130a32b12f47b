package javanumerics.bytecode;

import org.objectweb.asm.tree.MethodNode;

/** A method with the internal name of the class that declares it. */
final class MethodRef {

  final String owner;
  final MethodNode node;

  MethodRef(String owner, MethodNode node) {
    this.owner = owner;
    this.node = node;
  }

  /** No name of a class or a method can hold a semicolon. */
  static String key(String owner, String name, String descriptor) {
    return owner + ";" + name + ";" + descriptor;
  }

  String key() {
    return key(owner, node.name, node.desc);
  }
}
