package javanumerics.bytecode;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javanumerics.isolation.ClassPath;
import javanumerics.messages.Message;
import javanumerics.server.Scope;
import org.jacoco.core.analysis.*;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.internal.analysis.ClassCoverageImpl;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.InputStreamSourceFileLocator;
import org.jacoco.report.html.HTMLFormatter;

/** The coverage of the named classes, and of the methods of the user's other classes that count. */
final class CoverageReport {

  private static final int INSTRUCTIONS_OF_EMPTY_CONSTRUCTOR = 3;
  private static final int TAB_WIDTH = 4;

  private final Scope scope;
  private final Set<String> reached;
  private final ExecutionDataStore probes;
  private final CoverageBuilder builder = new CoverageBuilder();

  CoverageReport(Scope scope, Set<String> classNames, Set<String> reached, ExecutionDataStore probes)
    throws IOException {
    this.scope = scope;
    this.reached = reached;
    this.probes = probes;
    Analyzer analyzer = new Analyzer(probes, whole -> builder.visitCoverage(countedPartOf(whole)));
    for (String name : classNames) analyzer.analyzeClass(scope.classPath.bytesOf(name), name);
  }

  /** JaCoCo has no public way to report on some of a class's methods. Its version is pinned, so its own class will do. */
  private IClassCoverage countedPartOf(IClassCoverage whole) {
    ClassCoverageImpl part = new ClassCoverageImpl(whole.getName(), whole.getId(), whole.isNoMatch());
    part.setSourceFileName(whole.getSourceFileName());
    part.setSuperName(whole.getSuperName());
    part.setInterfaces(whole.getInterfaceNames());
    boolean isNamed = scope.named.contains(ClassNodes.binaryName(whole.getName()));
    for (IMethodCoverage method : whole.getMethods()) {
      boolean counts = isNamed || reached.contains(MethodRef.key(whole.getName(), method.getName(), method.getDesc()));
      if (counts && !isIdleConstructor(method)) part.addMethod(method);
    }
    return part;
  }

  /** Whether this is an empty constructor that never ran, such as javac writes for a class of static methods. */
  private static boolean isIdleConstructor(IMethodCoverage method) {
    ICounter instructions = method.getInstructionCounter();
    return (
      method.getName().equals("<init>") &&
      instructions.getTotalCount() == INSTRUCTIONS_OF_EMPTY_CONSTRUCTOR &&
      instructions.getCoveredCount() == 0
    );
  }

  /** Returns the counts of branches and lines, and each source file's lines that were missed or partly reached. */
  Message describe() {
    IBundleCoverage all = builder.getBundle("");
    List<Message> files = builder
      .getSourceFiles()
      .stream()
      .filter(ISourceFileCoverage::containsCode)
      .map(CoverageReport::describe)
      .collect(Collectors.toList());
    return new Message()
      .with("branches", describe(all.getBranchCounter()))
      .with("lines", describe(all.getLineCounter()))
      .with("files", files);
  }

  private static Message describe(ICounter counter) {
    return new Message().with("reached", counter.getCoveredCount()).with("total", counter.getTotalCount());
  }

  private static Message describe(ISourceFileCoverage source) {
    List<Integer> missed = new ArrayList<>();
    List<Integer> partlyReached = new ArrayList<>();
    for (int number = source.getFirstLine(); number <= source.getLastLine(); number++) {
      ILine line = source.getLine(number);
      if (line.getStatus() == ICounter.NOT_COVERED) missed.add(number);
      else if (line.getBranchCounter().getMissedCount() > 0) partlyReached.add(number);
    }
    String folder = source.getPackageName().isEmpty() ? "" : source.getPackageName() + "/";
    return new Message()
      .with("file", folder + source.getName())
      .with("missedLines", missed)
      .with("partlyReachedLines", partlyReached);
  }

  void writeHtml(ClassPath sources, File folder) throws IOException {
    IReportVisitor report = new HTMLFormatter().createVisitor(new FileMultiReportOutput(folder));
    report.visitInfo(Collections.emptyList(), probes.getContents());
    report.visitBundle(
      builder.getBundle("java-conformance"),
      new InputStreamSourceFileLocator(StandardCharsets.UTF_8.name(), TAB_WIDTH) {
        @Override
        protected InputStream getSourceStream(String path) {
          byte[] text = sources.read(path);
          // A source file need not lie in the folder of its package.
          if (text == null) text = sources.read(new File(path).getName());
          return text == null ? null : new ByteArrayInputStream(text);
        }
      }
    );
    report.visitEnd();
  }
}
