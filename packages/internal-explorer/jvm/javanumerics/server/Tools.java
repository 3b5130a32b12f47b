package javanumerics.server;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.messages.Message;
import javanumerics.values.Constants;

/**
 * What needs bytecode libraries. This class is what is left without them: no constants, no hooks
 * and no coverage.
 */
public class Tools {

  /** A class file is of a later Java than the libraries can read. */
  public static final class TooNew extends RuntimeException {

    private static final long serialVersionUID = 1;

    public TooNew(Throwable cause) {
      super(cause);
    }
  }

  protected final ClassPath classPath;

  /** The classes being checked, and those nested in them. */
  protected final Set<String> ownClasses;

  public Tools(ClassPath classPath, Set<String> ownClasses) {
    this.classPath = classPath;
    this.ownClasses = ownClasses;
  }

  /**
   * Returns a class file as it is to be run, or null. A traced one reports its comparisons and its
   * coverage.
   */
  public byte[] bytesOf(String className, boolean isTraced) throws IOException {
    return classPath.bytesOf(className);
  }

  public Constants constantsOf(Member member) {
    return new Constants();
  }

  public Constants constantsOf(Class<?> type) {
    return new Constants();
  }

  /** Returns the names of the parameters, or none if the class file lacks them. */
  public List<String> parameterNames(Member member) {
    List<String> names = new ArrayList<>();
    if (member.isField()) return names;
    for (Parameter parameter : ((Executable) member.declaration).getParameters()) {
      if (parameter.isNamePresent()) names.add(parameter.getName());
    }
    return names;
  }

  public void beginMember() {}

  public void beginCase() {}

  /** Counts what has run since the case began towards the member's coverage. */
  public void keepCase() {}

  /** Counts the member's coverage towards the total. */
  public void keepMember() throws IOException {}

  /** Returns the total coverage, or null if it is not measured. */
  public Message coverage() throws IOException {
    return null;
  }

  public void writeCoverage(ClassPath sources, File folder) throws IOException {}
}
