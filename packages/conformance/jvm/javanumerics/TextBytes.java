package javanumerics;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** The members of String that go to and from bytes, as the functions that java-bytes makes of them. */
public final class TextBytes {

  private TextBytes() {}

  public static byte[] getBytes(String text) {
    return text.getBytes();
  }

  public static byte[] getBytes(String text, Charset charset) {
    return text.getBytes(charset);
  }

  public static byte[] getBytes(String text, String charsetName) throws UnsupportedEncodingException {
    return text.getBytes(charsetName);
  }

  public static String newString(byte[] bytes) {
    return new String(bytes);
  }

  public static String newString(byte[] bytes, Charset charset) {
    return new String(bytes, charset);
  }

  public static String newString(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
    return new String(bytes, charsetName);
  }

  public static String newString(byte[] bytes, int offset, int length) {
    return new String(bytes, offset, length);
  }

  public static String newString(byte[] bytes, int offset, int length, Charset charset) {
    return new String(bytes, offset, length, charset);
  }

  public static String newString(byte[] bytes, int offset, int length, String charsetName)
    throws UnsupportedEncodingException {
    return new String(bytes, offset, length, charsetName);
  }
}
