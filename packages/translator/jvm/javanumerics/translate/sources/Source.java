package javanumerics.translate.sources;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Supplier;
import javanumerics.messages.Message;
import javax.tools.SimpleJavaFileObject;

/** A Java file in memory. javac sees the same text as the translator, so their offsets agree. */
public final class Source extends SimpleJavaFileObject {

  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final String CONTROL_Z = "\u001a";

  /** The class that javac should expect here. */
  final String className;

  private final String name;
  private final String path;
  private final String library;
  private final Supplier<String> reader;
  private String text;

  /** The name is like `shop/Invoice.java`, the path is what the user is shown, and the library may be null. */
  Source(String name, String path, String library, Supplier<String> reader) {
    this(
      name.substring(0, name.length() - Kind.SOURCE.extension.length()).replace('/', '.'),
      name,
      path,
      library,
      reader
    );
  }

  private Source(String className, String name, String path, String library, Supplier<String> reader) {
    super(uriOf(name), Kind.SOURCE);
    this.className = className;
    this.name = name;
    this.path = path;
    this.library = library;
    this.reader = reader;
  }

  private static URI uriOf(String name) {
    try {
      return new URI("source", null, "/" + name, null);
    } catch (URISyntaxException impossible) {
      throw new IllegalArgumentException(impossible);
    }
  }

  /** Returns the same file, as the place of another of its top-level classes. */
  Source standingFor(String otherClass) {
    return new Source(otherClass, name, path, library, this::text);
  }

  public String text() {
    if (text == null) text = normalized(reader.get());
    return text;
  }

  private static String normalized(String raw) {
    int start = raw.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = raw.endsWith(CONTROL_Z) ? raw.length() - 1 : raw.length();
    return raw.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  @Override
  public String getName() {
    return path;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text();
  }

  public Message toMessage() {
    return new Message().with("name", name).with("path", path).with("library", library).with("text", text());
  }
}
