package javanumerics.bytecode;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * Puts calls of hooks into one method. None of them branches, so the method's stack map frames stay
 * true.
 */
final class Code {

  private static final Map<String, String> DESCRIPTORS = new HashMap<>();

  final MethodNode method;
  private final int firstFreeLocal;

  Code(MethodNode method) {
    this.method = method;
    firstFreeLocal = method.maxLocals;
  }

  static MethodInsnNode hook(Class<?> owner, String name) {
    String descriptor = DESCRIPTORS.computeIfAbsent(owner.getName() + name, key -> {
      for (Method method : owner.getMethods())
        if (method.getName().equals(name)) return Type.getMethodDescriptor(method);
      throw new IllegalArgumentException(name);
    });
    return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  void before(AbstractInsnNode place, AbstractInsnNode... added) {
    for (AbstractInsnNode each : added) method.instructions.insertBefore(place, each);
  }

  void after(AbstractInsnNode place, AbstractInsnNode... added) {
    for (int i = added.length - 1; i >= 0; i--) method.instructions.insert(place, added[i]);
  }

  /**
   * Runs {@code added} on copies of the {@code chosen} ones of the operands that lie on the stack
   * at a place.
   */
  void showOperands(AbstractInsnNode place, Type[] operands, int[] chosen, AbstractInsnNode... added) {
    int[] locals = new int[operands.length];
    for (int i = 0, next = firstFreeLocal; i < operands.length; next += operands[i++].getSize()) locals[i] = next;
    for (int i = operands.length - 1; i >= 0; i--) before(
      place,
      new VarInsnNode(operands[i].getOpcode(Opcodes.ISTORE), locals[i])
    );
    for (int i : chosen) before(place, new VarInsnNode(operands[i].getOpcode(Opcodes.ILOAD), locals[i]));
    before(place, added);
    for (int i = 0; i < operands.length; i++) before(
      place,
      new VarInsnNode(operands[i].getOpcode(Opcodes.ILOAD), locals[i])
    );
  }

  /**
   * Returns the types that a call takes off the stack. The object under construction is not among
   * them.
   */
  static Type[] operandsOf(MethodInsnNode call) {
    return Type.getArgumentTypes(hasReceiver(call) ? "(Ljava/lang/Object;" + call.desc.substring(1) : call.desc);
  }

  static boolean hasReceiver(MethodInsnNode call) {
    return call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
  }

  /** Returns a call as the rewriters' patterns spell it, such as {@code java/lang/Math.abs(I)I}. */
  static String nameOf(MethodInsnNode call) {
    return call.owner + "." + call.name + call.desc;
  }
}
