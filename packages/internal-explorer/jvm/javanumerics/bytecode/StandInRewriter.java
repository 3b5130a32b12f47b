package javanumerics.bytecode;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javanumerics.standins.InsertionOrder;
import javanumerics.standins.LastBit;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Points calls and method references at other classes that have the same members. */
final class StandInRewriter {

  private static final Map<String, String> LINKED = new HashMap<>();
  private static final Set<String> COLLECTORS = new HashSet<>();

  static {
    LINKED.put("java/util/HashMap", "java/util/LinkedHashMap");
    LINKED.put("java/util/HashSet", "java/util/LinkedHashSet");
    for (Method method : InsertionOrder.class.getDeclaredMethods())
      COLLECTORS.add(method.getName() + Type.getMethodDescriptor(method));
  }

  private StandInRewriter() {}

  /** Has {@link LastBit} answer for its nine functions. */
  static void rewriteMath(MethodNode method) {
    redirect(method, call -> {
      boolean isOpen = call.owner.equals("java/lang/Math") && LastBit.NAMES.contains(call.name);
      return isOpen ? Type.getInternalName(LastBit.class) : call.owner;
    });
  }

  /** Has a class make a linked table wherever it makes a {@code HashMap} or a {@code HashSet}, or is one. */
  static void rewriteHashTables(ClassNode owner) {
    owner.superName = LINKED.getOrDefault(owner.superName, owner.superName);
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode place : method.instructions) {
        if (place.getOpcode() != Opcodes.NEW) continue;
        TypeInsnNode creation = (TypeInsnNode) place;
        creation.desc = LINKED.getOrDefault(creation.desc, creation.desc);
      }
      redirect(method, call -> {
        if (call.name.equals("<init>")) return LINKED.getOrDefault(call.owner, call.owner);
        boolean isCollector =
          call.owner.equals("java/util/stream/Collectors") && COLLECTORS.contains(call.name + call.desc);
        return isCollector ? Type.getInternalName(InsertionOrder.class) : call.owner;
      });
    }
  }

  private static void redirect(MethodNode method, Function<MethodInsnNode, String> ownerOf) {
    for (AbstractInsnNode place : method.instructions) {
      if (place instanceof MethodInsnNode) ((MethodInsnNode) place).owner = ownerOf.apply((MethodInsnNode) place);
      if (!(place instanceof InvokeDynamicInsnNode)) continue;
      Object[] arguments = ((InvokeDynamicInsnNode) place).bsmArgs;
      for (int i = 0; i < arguments.length; i++) {
        if (!(arguments[i] instanceof Handle)) continue;
        Handle old = (Handle) arguments[i];
        String owner = ownerOf.apply(
          new MethodInsnNode(Opcodes.INVOKESTATIC, old.getOwner(), old.getName(), old.getDesc())
        );
        arguments[i] = new Handle(old.getTag(), owner, old.getName(), old.getDesc(), old.isInterface());
      }
    }
  }
}
