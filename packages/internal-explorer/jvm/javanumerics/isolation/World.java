package javanumerics.isolation;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Function;
import javanumerics.calls.Members;

/** One copy of the user's classes, with static fields of its own. */
public final class World extends ClassLoader {

  /** How the classes are rewritten. All kinds are guarded. */
  public enum Kind {
    PLAIN,
    /** They report their comparisons and their coverage. */
    TRACED,
    /** Their hash tables keep the order of insertion. */
    INSERTION_ORDER,
  }

  public interface Action {
    void run() throws ReflectiveOperationException;
  }

  /** Runs after each call that gives an answer. */
  public Action afterCall = () -> {};

  public final Members members = new Members(this);
  public final List<Class<?>> loaded = new ArrayList<>();
  private final ClassPath classPath;
  private final Function<String, byte[]> classFiles;

  public World(ClassPath classPath, Function<String, byte[]> classFiles) {
    // Our own class path stays hidden, as the user's code may bring another ASM.
    super(World.class.getClassLoader().getParent());
    this.classPath = classPath;
    this.classFiles = classFiles;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith("javanumerics.")) return World.class.getClassLoader().loadClass(name);
    try {
      byte[] bytes = classFiles.apply(name);
      if (bytes == null) throw new ClassNotFoundException(name);
      Class<?> type = defineClass(name, bytes, 0, bytes.length);
      loaded.add(type);
      return type;
    } catch (RuntimeException unreadable) {
      throw new LinkageError("cannot read " + name, unreadable);
    }
  }

  @Override
  protected URL findResource(String name) {
    return classPath.resources.findResource(name);
  }

  @Override
  protected Enumeration<URL> findResources(String name) throws IOException {
    return classPath.resources.findResources(name);
  }
}
