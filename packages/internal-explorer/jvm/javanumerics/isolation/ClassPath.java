package javanumerics.isolation;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The files in some folders and jars. */
public final class ClassPath {

  private final List<File> entries = new ArrayList<>();
  public final URLClassLoader resources;
  /** For each class, the first folder or jar that holds it. */
  private TreeMap<String, File> entriesByClass;

  public ClassPath(List<String> paths) throws IOException {
    List<URL> places = new ArrayList<>();
    for (String path : paths) {
      entries.add(new File(path));
      places.add(new File(path).toURI().toURL());
    }
    resources = new URLClassLoader(places.toArray(new URL[0]), null);
  }

  /** Returns a file's content, or null if there is none. */
  public byte[] read(String path) {
    URL place = resources.findResource(path);
    if (place == null) return null;
    try (InputStream input = place.openStream()) {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      byte[] buffer = new byte[16_384];
      for (int count; (count = input.read(buffer)) > 0; ) content.write(buffer, 0, count);
      return content.toByteArray();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  public byte[] bytesOf(String className) {
    return read(className.replace('.', '/') + ".class");
  }

  /** Returns the folder or the jar that a class comes from, or null. */
  public File entryOf(String className) {
    return listing().get(className);
  }

  public SortedSet<String> classNames() {
    return listing().navigableKeySet();
  }

  private TreeMap<String, File> listing() {
    if (entriesByClass == null) listClasses();
    return entriesByClass;
  }

  private void listClasses() {
    entriesByClass = new TreeMap<>();
    for (File entry : entries) {
      try {
        if (entry.isDirectory()) {
          try (Stream<Path> files = Files.walk(entry.toPath(), FileVisitOption.FOLLOW_LINKS)) {
            files.forEach(file -> addClass(entry, entry.toPath().relativize(file).toString()));
          }
        } else {
          try (ZipFile jar = new ZipFile(entry)) {
            jar.stream().forEach(file -> addClass(entry, file.getName()));
          }
        }
      } catch (IOException | UncheckedIOException unreadable) {
        // Java passes over such an entry too.
      }
    }
  }

  private void addClass(File entry, String path) {
    if (!path.endsWith(".class") || path.contains("-")) return;
    String name = path
      .substring(0, path.length() - ".class".length())
      .replace('/', '.')
      .replace('\\', '.');
    entriesByClass.putIfAbsent(name, entry);
  }
}
