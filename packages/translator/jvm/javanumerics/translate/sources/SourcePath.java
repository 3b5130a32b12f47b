package javanumerics.translate.sources;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.messages.Message;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Offers javac the user's files and those of the sources jars. Of two for one class, the earlier wins. */
final class SourcePath extends ForwardingJavaFileManager<StandardJavaFileManager> {

  private final Map<URI, Source> byUri = new HashMap<>();
  private final Map<String, Map<String, Source>> byPackage = new HashMap<>();
  /** The named files, by package, that have yet to be searched for classes of other names than their own. */
  private final Map<String, List<Source>> unsearched = new HashMap<>();
  private final Set<Source> entered = new HashSet<>();
  private final TopLevelClasses topLevelClasses;

  SourcePath(StandardJavaFileManager files, Message request, Limits limits, TopLevelClasses topLevelClasses) {
    super(files);
    this.topLevelClasses = topLevelClasses;
    for (Message file : request.list("files", Message.class)) {
      Source source = new Source(file.text("name"), file.text("path"), null, () -> textOf(file));
      if (add(source) && file.flag("isNamed")) {
        unsearched.computeIfAbsent(packageOf(source.className), name -> new ArrayList<>()).add(source);
      }
    }
    Charset fallback = SourcesJar.fallbackFor(request.text("encoding"));
    for (Message jar : request.list("jars", Message.class)) {
      new SourcesJar(jar.text("path"), jar.text("library"), fallback, limits).sources().forEach(this::add);
    }
  }

  /** A file that could not be read matters only if javac asks for it. */
  private static String textOf(Message file) {
    if (file.has("fault")) throw new Refusal("fault", file.text("fault"));
    try {
      return file.has("text") ? file.text("text") : Files.readString(Path.of(file.text("path")));
    } catch (IOException failure) {
      throw new Refusal("unreadable", file.text("path") + ": " + failure.getMessage());
    }
  }

  private static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  private boolean add(Source source) {
    byUri.putIfAbsent(source.toUri(), source);
    Map<String, Source> siblings = byPackage.computeIfAbsent(packageOf(source.className), name ->
      new LinkedHashMap<>()
    );
    return siblings.putIfAbsent(source.className, source) == null;
  }

  /** Takes one of these files, which javac may have wrapped. */
  Source sourceOf(JavaFileObject file) {
    return byUri.get(file.toUri());
  }

  /** Returns the file of a top-level class, or null. */
  Source find(String className) {
    Source found = byPackage.getOrDefault(packageOf(className), Map.of()).get(className);
    if (found != null) return sourceOf(found);
    return sourcesIn(packageOf(className))
      .stream()
      .filter(source -> source.className.equals(className))
      .map(this::sourceOf)
      .findFirst()
      .orElse(null);
  }

  /** Notes the files that javac starts with, whose classes it finds by itself. */
  void markEntered(Collection<Source> sources) {
    entered.addAll(sources);
  }

  private Collection<Source> sourcesIn(String packageName) {
    List<Source> named = unsearched.remove(packageName);
    for (Source source : named == null ? List.<Source>of() : named) {
      if (entered.contains(source)) continue;
      for (String className : topLevelClasses.in(source)) add(source.standingFor(className));
    }
    return byPackage.getOrDefault(packageName, Map.of()).values();
  }

  @Override
  public Iterable<JavaFileObject> list(
    Location location,
    String packageName,
    Set<JavaFileObject.Kind> kinds,
    boolean recurse
  ) throws IOException {
    if (location != StandardLocation.SOURCE_PATH) return super.list(location, packageName, kinds, recurse);
    return kinds.contains(JavaFileObject.Kind.SOURCE) ? List.copyOf(sourcesIn(packageName)) : List.of();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Source source ? source.className : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof Source ? location == StandardLocation.SOURCE_PATH : super.contains(location, file);
  }
}
