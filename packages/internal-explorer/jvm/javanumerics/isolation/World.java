package javanumerics.isolation;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import javanumerics.calls.Members;

/** One copy of the user's classes, with static fields of its own. */
public final class World extends ClassLoader {

  public interface ClassFiles {
    byte[] bytesOf(String className) throws IOException;
  }

  public final Members members = new Members(this);
  public final List<Class<?>> loaded = new ArrayList<>();
  private final ClassPath classPath;
  private final ClassFiles classFiles;

  public World(ClassPath classPath, ClassFiles classFiles) {
    // Our own class path stays hidden, as the user's code may bring another ASM.
    super(World.class.getClassLoader().getParent());
    this.classPath = classPath;
    this.classFiles = classFiles;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith("javanumerics.")) return World.class.getClassLoader().loadClass(name);
    try {
      byte[] bytes = classFiles.bytesOf(name);
      if (bytes == null) throw new ClassNotFoundException(name);
      Class<?> type = defineClass(name, bytes, 0, bytes.length);
      loaded.add(type);
      return type;
    } catch (IOException | RuntimeException unreadable) {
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
