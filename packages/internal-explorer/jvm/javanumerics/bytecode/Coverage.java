package javanumerics.bytecode;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javanumerics.isolation.ClassPath;
import javanumerics.messages.Message;
import org.jacoco.core.analysis.*;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.tools.ExecFileLoader;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.InputStreamSourceFileLocator;
import org.jacoco.report.html.HTMLFormatter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * JaCoCo's coverage, of those cases alone that were compared or stored. Probes pass from the
 * running code to the member's account when a case is kept, and from there to the total when the
 * runner has accepted the member's cases.
 */
public final class Coverage {

  private static final int INSTRUCTIONS_OF_EMPTY_CONSTRUCTOR = 3;
  private static final Map<Long, ExecutionData> RUNNING = new ConcurrentHashMap<>();

  /**
   * The total is kept in the scratch folder, so that it outlives a JVM that has to be restarted.
   */
  private final File file = new File("../coverage.exec");

  private final ExecFileLoader total = new ExecFileLoader();
  private ExecutionDataStore account = new ExecutionDataStore();
  private final Instrumenter instrumenter = new Instrumenter(Coverage::fetchProbes);

  Coverage() throws IOException {
    if (file.exists()) total.load(file);
  }

  /** Called by the instrumented classes. */
  public static boolean[] probes(long classId, String className, int count) {
    return RUNNING.computeIfAbsent(classId, id -> new ExecutionData(id, className, count)).getProbes();
  }

  private static int fetchProbes(long classId, String className, int count, MethodVisitor code) {
    code.visitLdcInsn(classId);
    code.visitLdcInsn(className);
    code.visitLdcInsn(count);
    code.visitMethodInsn(
      Opcodes.INVOKESTATIC,
      Type.getInternalName(Coverage.class),
      "probes",
      "(JLjava/lang/String;I)[Z",
      false
    );
    return 4;
  }

  byte[] instrument(String className, byte[] bytes) throws IOException {
    return instrumenter.instrument(bytes, className);
  }

  void beginMember() {
    account = new ExecutionDataStore();
  }

  void beginCase() {
    RUNNING.values().forEach(ExecutionData::reset);
  }

  void keepCase() {
    for (ExecutionData data : RUNNING.values())
      account.get(data.getId(), data.getName(), data.getProbes().length).merge(data);
  }

  void keepMember() throws IOException {
    account.accept(total.getExecutionDataStore());
    total.save(file, false);
  }

  private CoverageBuilder analyze(ClassPath classPath, Collection<String> classNames) throws IOException {
    CoverageBuilder builder = new CoverageBuilder();
    Analyzer analyzer = new Analyzer(total.getExecutionDataStore(), builder);
    for (String name : classNames) analyzer.analyzeClass(classPath.bytesOf(name), name);
    return builder;
  }

  /** Returns the counts of branches and lines, and each source file's lines that were missed or partly reached. */
  Message describe(ClassPath classPath, Collection<String> classNames) throws IOException {
    CoverageBuilder builder = analyze(classPath, classNames);
    IBundleCoverage all = builder.getBundle("");
    Set<String> idle = idleConstructorLines(builder);
    List<Message> files = new ArrayList<>();
    for (ISourceFileCoverage source : builder.getSourceFiles()) {
      String path = (source.getPackageName().isEmpty() ? "" : source.getPackageName() + "/") + source.getName();
      files.add(
        new Message()
          .with("file", path)
          .with("missedLines", linesOf(source, false, idle))
          .with("partlyReachedLines", linesOf(source, true, idle))
      );
    }
    return new Message()
      .with("branches", counts(all.getBranchCounter(), 0))
      .with("lines", counts(all.getLineCounter(), idle.size()))
      .with("files", files);
  }

  private static Message counts(ICounter counter, int notCounted) {
    return new Message().with("reached", counter.getCoveredCount()).with("total", counter.getTotalCount() - notCounted);
  }

  /**
   * Returns the lines of the empty constructors that never ran, such as javac writes for a class of
   * static methods.
   */
  private static Set<String> idleConstructorLines(CoverageBuilder builder) {
    Set<String> lines = new HashSet<>();
    for (IClassCoverage type : builder.getClasses()) {
      for (IMethodCoverage method : type.getMethods()) {
        boolean isEmpty =
          method.getName().equals("<init>") &&
          method.getInstructionCounter().getTotalCount() == INSTRUCTIONS_OF_EMPTY_CONSTRUCTOR;
        boolean isMissed = type.getLine(method.getFirstLine()).getStatus() == ICounter.NOT_COVERED;
        if (isEmpty && isMissed) lines.add(type.getPackageName() + type.getSourceFileName() + method.getFirstLine());
      }
    }
    return lines;
  }

  private static List<Integer> linesOf(ISourceFileCoverage source, boolean wereEntered, Set<String> idle) {
    List<Integer> numbers = new ArrayList<>();
    for (int number = source.getFirstLine(); number <= source.getLastLine(); number++) {
      if (idle.contains(source.getPackageName() + source.getName() + number)) continue;
      ILine line = source.getLine(number);
      boolean isMissed = line.getStatus() == ICounter.NOT_COVERED;
      if (wereEntered ? !isMissed && line.getBranchCounter().getMissedCount() > 0 : isMissed) numbers.add(number);
    }
    return numbers;
  }

  void writeHtml(ClassPath classPath, Collection<String> classNames, ClassPath sources, File folder)
    throws IOException {
    IReportVisitor report = new HTMLFormatter().createVisitor(new FileMultiReportOutput(folder));
    report.visitInfo(Collections.emptyList(), total.getExecutionDataStore().getContents());
    report.visitBundle(
      analyze(classPath, classNames).getBundle("java-conformance"),
      new InputStreamSourceFileLocator(StandardCharsets.UTF_8.name(), 4) {
        @Override
        protected InputStream getSourceStream(String path) {
          // A source file need not lie in the folder of its package.
          byte[] text = Optional.ofNullable(sources.read(path)).orElseGet(() -> sources.read(new File(path).getName()));
          return text == null ? null : new ByteArrayInputStream(text);
        }
      }
    );
    report.visitEnd();
  }
}
