package javanumerics.server;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.isolation.World;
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

  protected final Scope scope;

  public Tools(Scope scope) {
    this.scope = scope;
  }

  /** Returns a class file as it is to be run in a kind of world, or null. */
  public byte[] bytesOf(String className, World.Kind kind) {
    return scope.classPath.bytesOf(className);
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

  /** Returns a number for each piece of the code that has run since the case began. */
  public List<Long> probesOfCase() {
    return Collections.emptyList();
  }

  /** Counts the member's coverage towards the total. */
  public void keepMember() throws IOException {}

  /** Returns a test of whether these members can reach another. Without the tools, any may be reached. */
  public Predicate<Member> reachOf(List<Member> members) {
    return member -> true;
  }

  /** Returns the names of the classes that the coverage of these members is measured in. */
  public Set<String> measuredClasses(List<Member> members) {
    return Collections.emptySet();
  }

  /** Returns the coverage of the named classes and of what these members reach, or null if it is not measured. */
  public Message coverage(List<Member> members) throws IOException {
    return null;
  }

  public void writeCoverage(List<Member> members, ClassPath sources, File folder) throws IOException {}
}
