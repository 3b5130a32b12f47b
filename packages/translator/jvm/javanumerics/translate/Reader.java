package javanumerics.translate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javanumerics.messages.Message;
import javanumerics.translate.sources.Compilation;
import javanumerics.translate.sources.Refusal;

/** Reads a request from one file, and writes the attributed program to another. `reader-jvm.ts` describes both. */
public final class Reader {

  /** javac needs many frames for each level of nesting, and the default would not do for what the limits allow. */
  private static final long STACK_BYTES = 32L << 20;

  private Reader() {}

  public static void main(String[] args) {
    Thread thread = new Thread(null, () -> run(Path.of(args[0]), Path.of(args[1])), "reader", STACK_BYTES);
    thread.start();
  }

  private static void run(Path requestFile, Path replyFile) {
    try {
      Files.writeString(replyFile, replyTo(Message.parse(Files.readString(requestFile))).toString());
    } catch (IOException | RuntimeException | Error failure) {
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private static Message replyTo(Message request) throws IOException {
    try {
      return new Program(new Compilation(request)).write();
    } catch (RuntimeException | Error failure) {
      Refusal refusal = Refusal.behind(failure);
      if (refusal == null) throw failure;
      return new Message().with("refusal", refusal.toMessage());
    }
  }
}
