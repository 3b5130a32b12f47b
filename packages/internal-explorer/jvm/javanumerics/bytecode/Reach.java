package javanumerics.bytecode;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.server.Scope;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.*;

/**
 * Finds the user's methods that some others can reach. A virtual call leads into each class that the reached code
 * instantiates, which is known as rapid type analysis. What the JDK calls back, such as {@code toString}, cannot be seen
 * here, so whoever has seen it run adds it as a root.
 */
final class Reach {

  private final ClassNodes classes;
  private final Scope scope;

  /** The keys of the methods that count. */
  private final Set<String> reached = new HashSet<>();

  /** The keys of the methods that run while a class loads. They depend on no input, so they do not count by that. */
  private final Set<String> initializing = new HashSet<>();

  private final Set<String> instantiated = new HashSet<>();
  private final List<MethodInsnNode> virtualCalls = new ArrayList<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  Reach(ClassNodes classes, Scope scope) {
    this.classes = classes;
    this.scope = scope;
  }

  void addRoot(MethodRef method) {
    enter(method, true);
  }

  /** Says that there are objects of a class, though the reached code may never make one. */
  void addInstance(String className) {
    if (!isUsers(className) || !instantiated.add(className)) return;
    for (MethodInsnNode call : virtualCalls) dispatch(call, className);
    // An anonymous or local class is written for the one place that makes it, as a lambda is.
    ClassNode node = classes.get(className);
    if (node.outerClass == null) return;
    for (MethodNode method : node.methods) enter(new MethodRef(className, method), !method.name.startsWith("<"));
  }

  /** Returns the keys of all the methods that the roots reach. */
  Set<String> methods() {
    while (!work.isEmpty()) work.remove().run();
    return reached;
  }

  private boolean isUsers(String internalName) {
    return scope.isUsers(ClassNodes.binaryName(internalName));
  }

  private void enter(MethodRef method, boolean counts) {
    if (method == null || !isUsers(method.owner) || !(counts ? reached : initializing).add(method.key())) return;
    work.add(() -> {
      load(method.owner);
      for (AbstractInsnNode place : method.node.instructions) follow(place, counts);
    });
  }

  private void load(String className) {
    if (!isUsers(className)) return;
    for (String owner : classes.lineageOf(className)) enter(classes.resolve(owner, "<clinit>", "()V"), false);
  }

  private void follow(AbstractInsnNode place, boolean counts) {
    if (place.getOpcode() == NEW) {
      addInstance(((TypeInsnNode) place).desc);
    } else if (place.getOpcode() == GETSTATIC) {
      load(((FieldInsnNode) place).owner);
    } else if (place instanceof MethodInsnNode) {
      call((MethodInsnNode) place, counts);
    } else if (place instanceof InvokeDynamicInsnNode) {
      for (Object argument : ((InvokeDynamicInsnNode) place).bsmArgs) {
        if (argument instanceof Handle) refer((Handle) argument);
      }
    }
  }

  /** A lambda counts even where an initializer makes it, since it may go into a table of rules. */
  private void refer(Handle handle) {
    if (handle.getTag() < H_INVOKEVIRTUAL) return;
    if (handle.getTag() == H_NEWINVOKESPECIAL) addInstance(handle.getOwner());
    boolean isVirtual = handle.getTag() == H_INVOKEVIRTUAL || handle.getTag() == H_INVOKEINTERFACE;
    call(
      new MethodInsnNode(
        isVirtual ? INVOKEVIRTUAL : INVOKESTATIC,
        handle.getOwner(),
        handle.getName(),
        handle.getDesc()
      ),
      true
    );
  }

  private void call(MethodInsnNode call, boolean counts) {
    if (!isUsers(call.owner)) return;
    MethodRef declared = classes.resolve(call.owner, call.name, call.desc);
    if (hasOneTarget(call, declared)) {
      enter(declared, counts);
    } else if (counts) {
      virtualCalls.add(call);
      for (String className : instantiated) dispatch(call, className);
    }
  }

  private boolean hasOneTarget(MethodInsnNode call, MethodRef declared) {
    if (call.getOpcode() == INVOKESTATIC || call.getOpcode() == INVOKESPECIAL) return true;
    if ((classes.get(call.owner).access & ACC_FINAL) != 0) return true;
    return declared != null && (declared.node.access & (ACC_PRIVATE | ACC_FINAL)) != 0;
  }

  private void dispatch(MethodInsnNode call, String className) {
    if (classes.lineageOf(className).contains(call.owner)) enter(
      classes.resolve(className, call.name, call.desc),
      true
    );
  }
}
