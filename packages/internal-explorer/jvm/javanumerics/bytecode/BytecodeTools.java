package javanumerics.bytecode;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.messages.Message;
import javanumerics.server.Tools;
import javanumerics.values.Constants;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The tools that stand on ASM and JaCoCo. Nothing outside this package needs those to compile. */
public final class BytecodeTools extends Tools {

  private final ClassReading reading;
  private final Coverage coverage = new Coverage();
  private final Map<String, byte[]> rewritten = new HashMap<>();

  public BytecodeTools(ClassPath classPath, Set<String> ownClasses) throws IOException {
    super(classPath, ownClasses);
    reading = new ClassReading(classPath);
    // A class file that is newer than ASM knows must fail here, where the runner can still do
    // without these tools.
    for (String name : ownClasses) ClassReading.readerOf(classPath.bytesOf(name));
  }

  @Override
  public synchronized byte[] bytesOf(String className, boolean isTraced) throws IOException {
    String key = className + (isTraced ? " traced" : "");
    if (!rewritten.containsKey(key)) {
      byte[] bytes = classPath.bytesOf(className);
      rewritten.put(key, bytes == null ? null : rewrite(className, bytes, isTraced));
    }
    return rewritten.get(key);
  }

  private byte[] rewrite(String className, byte[] plain, boolean isTraced) throws IOException {
    boolean isOwn = ownClasses.contains(className);
    byte[] bytes = isTraced && isOwn ? coverage.instrument(className, plain) : plain;
    for (Set<String> tooLarge = new HashSet<>(); ; ) {
      ClassNode node = new ClassNode();
      ClassReading.readerOf(bytes).accept(node, 0);
      for (MethodNode method : node.methods) {
        if (
          method.instructions.size() == 0 ||
          method.name.startsWith("$jacoco") ||
          tooLarge.contains(method.name + method.desc)
        ) continue;
        Code code = new Code(method);
        AbstractInsnNode[] original = method.instructions.toArray();
        if (isTraced && !method.name.equals("<clinit>")) TraceRewriter.rewrite(code, original, isOwn);
        GuardRewriter.rewrite(node, code, original);
        ChanceRewriter.rewrite(code, original);
      }
      try {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
      } catch (MethodTooLargeException overflow) {
        if (!tooLarge.add(overflow.getMethodName() + overflow.getDescriptor())) throw overflow;
      }
    }
  }

  @Override
  public Constants constantsOf(Member member) {
    return reading.constantsOf(member);
  }

  @Override
  public Constants constantsOf(Class<?> type) {
    return reading.constantsOf(type);
  }

  @Override
  public List<String> parameterNames(Member member) {
    List<String> names = reading.parameterNames(member);
    return names.size() == member.parameters.size() ? names : super.parameterNames(member);
  }

  @Override
  public void beginMember() {
    coverage.beginMember();
  }

  @Override
  public void beginCase() {
    coverage.beginCase();
  }

  @Override
  public void keepCase() {
    coverage.keepCase();
  }

  @Override
  public void keepMember() throws IOException {
    coverage.keepMember();
  }

  @Override
  public Message coverage() throws IOException {
    return coverage.describe(classPath, ownClasses);
  }

  @Override
  public void writeCoverage(ClassPath sources, File folder) throws IOException {
    coverage.writeHtml(classPath, ownClasses, sources, folder);
  }
}
