package javanumerics.bytecode;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.isolation.World;
import javanumerics.messages.Message;
import javanumerics.server.Scope;
import javanumerics.server.Tools;
import javanumerics.values.Constants;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The tools that stand on ASM and JaCoCo. Nothing outside this package needs those to compile. */
public final class BytecodeTools extends Tools {

  private final ClassNodes classes;
  private final ClassReading reading;
  private final Coverage coverage = new Coverage();
  private final Map<String, byte[]> rewritten = new HashMap<>();

  public BytecodeTools(Scope scope) throws IOException {
    super(scope);
    classes = new ClassNodes(scope.classPath);
    reading = new ClassReading(classes);
    // A class file that is newer than ASM knows must fail here, where the runner can still do without these tools.
    for (String name : scope.named) ClassNodes.readerOf(scope.classPath.bytesOf(name));
  }

  @Override
  public synchronized byte[] bytesOf(String className, World.Kind kind) {
    return rewritten.computeIfAbsent(className + " " + kind, key -> {
      byte[] plain = scope.classPath.bytesOf(className);
      return plain == null ? null : rewrite(className, plain, kind);
    });
  }

  private byte[] withProbes(String className, byte[] plain) {
    try {
      return coverage.instrument(className, plain);
    } catch (IOException tooLarge) {
      // A huge table leaves no room for probes. The class still runs, and shows as not reached.
      return plain;
    }
  }

  private byte[] rewrite(String className, byte[] plain, World.Kind kind) {
    boolean isMeasured = kind == World.Kind.TRACED && scope.isUsers(className);
    byte[] bytes = isMeasured ? withProbes(className, plain) : plain;
    for (Set<String> tooLarge = new HashSet<>(); ; ) {
      ClassNode node = new ClassNode();
      ClassNodes.readerOf(bytes).accept(node, 0);
      for (MethodNode method : node.methods) {
        boolean hasOwnCode = method.instructions.size() > 0 && !method.name.startsWith("$jacoco");
        if (hasOwnCode && !tooLarge.contains(method.name + method.desc)) addHooks(node, method, kind);
      }
      // These add no code, so they fit even a method that has no room for hooks.
      node.methods.forEach(StandInRewriter::rewriteMath);
      if (kind == World.Kind.INSERTION_ORDER) StandInRewriter.rewriteHashTables(node);
      try {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
      } catch (MethodTooLargeException overflow) {
        if (!tooLarge.add(overflow.getMethodName() + overflow.getDescriptor())) throw overflow;
      }
    }
  }

  private void addHooks(ClassNode owner, MethodNode method, World.Kind kind) {
    String className = ClassNodes.binaryName(owner.name);
    Code code = new Code(method);
    AbstractInsnNode[] original = method.instructions.toArray();
    if (kind == World.Kind.TRACED && !method.name.equals("<clinit>")) {
      TraceRewriter.rewrite(code, original, scope.isNear(className));
      if (scope.isUsers(className)) TraceRewriter.showEntry(owner, code);
    }
    GuardRewriter.rewrite(owner, code, original);
    ChanceRewriter.rewrite(owner, code, original);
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
  public List<Long> probesOfCase() {
    return coverage.probesOfCase();
  }

  @Override
  public void keepMember() throws IOException {
    coverage.keepMember();
  }

  /** Returns the keys of the methods that these members can reach, or were seen to. */
  private Set<String> reachedFrom(List<Member> members) {
    Reach reach = new Reach(classes, scope);
    for (Member member : members) {
      reach.addRoot(classes.resolve(member));
      if (!Modifier.isAbstract(member.owner.getModifiers())) reach.addInstance(Type.getInternalName(member.owner));
    }
    for (String key : coverage.entered) reach.addRoot(classes.resolve(key));
    return reach.methods();
  }

  @Override
  public Predicate<Member> reachOf(List<Member> members) {
    Set<String> reached = reachedFrom(members);
    return member -> classes.resolve(member) == null || reached.contains(classes.resolve(member).key());
  }

  @Override
  public Set<String> measuredClasses(List<Member> members) {
    Set<String> names = new TreeSet<>(scope.named);
    for (String key : reachedFrom(members)) names.add(ClassNodes.binaryName(classes.resolve(key).owner));
    return names;
  }

  private CoverageReport reportOn(List<Member> members) throws IOException {
    return new CoverageReport(scope, measuredClasses(members), reachedFrom(members), coverage.total());
  }

  @Override
  public Message coverage(List<Member> members) throws IOException {
    return reportOn(members).describe();
  }

  @Override
  public void writeCoverage(List<Member> members, ClassPath sources, File folder) throws IOException {
    reportOn(members).writeHtml(sources, folder);
  }
}
