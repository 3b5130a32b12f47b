package javanumerics.translate.sources;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The sources of a library. They are read in place, so no entry's name ever becomes a path. */
final class SourcesJar {

  private final ZipFile zip;
  private final String library;
  private final Charset fallback;
  private final Limits limits;

  /** A jar does not say how its files are encoded. Those that are not UTF-8 are taken to be in `fallback`. */
  SourcesJar(String path, String library, Charset fallback, Limits limits) {
    try {
      this.zip = new ZipFile(path);
    } catch (IOException broken) {
      throw new Refusal("unreadable", path + ": " + broken.getMessage());
    }
    this.library = library;
    this.fallback = fallback;
    this.limits = limits;
  }

  /** Takes the encoding that the user gave, or UTF-8. Older libraries are mostly in Latin-1. */
  static Charset fallbackFor(String encoding) {
    try {
      Charset given = Charset.forName(encoding);
      return given.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : given;
    } catch (IllegalArgumentException unknown) {
      throw new Refusal("fault", "the JDK knows no encoding called " + encoding);
    }
  }

  List<Source> sources() {
    return zip
      .stream()
      .filter(entry -> entry.getName().endsWith(".java") && !entry.getName().endsWith("-info.java"))
      .map(entry -> new Source(entry.getName(), entry.getName(), library, () -> decode(read(entry))))
      .toList();
  }

  private byte[] read(ZipEntry entry) {
    try (InputStream stream = zip.getInputStream(entry)) {
      // The size that an entry declares need not be true.
      byte[] bytes = stream.readNBytes(limits.fileSize() + 1);
      limits.checkFileSize(entry.getName(), bytes.length);
      return bytes;
    } catch (IOException broken) {
      throw new Refusal("unreadable", zip.getName() + ": " + broken.getMessage());
    }
  }

  private String decode(byte[] bytes) {
    if (hasUtf16Mark(bytes)) return new String(bytes, StandardCharsets.UTF_16);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, fallback);
    }
  }

  private static boolean hasUtf16Mark(byte[] bytes) {
    char first = bytes.length < Character.BYTES ? 0 : ByteBuffer.wrap(bytes).getChar();
    return first == '\ufeff' || first == '\ufffe';
  }
}
