package javanumerics.messages;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Lines from and to the runner. It takes over the standard streams, so that the code under test
 * cannot reach them.
 */
public final class Channel {

  private static final String END = "\n";
  private static final int SECONDS_TO_FINISH = 5;

  private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  private final OutputStream replies = new FileOutputStream(FileDescriptor.out);
  private volatile long sent;

  public Channel() {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setOut(
      new PrintStream(
        new OutputStream() {
          @Override
          public void write(int dropped) {}
        }
      )
    );
    System.setErr(System.out);
    Thread listener = new Thread(() -> listen(input));
    listener.setDaemon(true);
    listener.start();
  }

  /** The input ends when the runner does, and a method that never returns must not outlive it. */
  private void listen(BufferedReader input) {
    try {
      input.lines().forEach(requests::add);
      requests.add(END);
      for (long before = -1; before != sent; Thread.sleep(SECONDS_TO_FINISH * 1000)) before = sent;
    } catch (InterruptedException | UncheckedIOException broken) {
      // Either way there is nobody left to answer.
    }
    Runtime.getRuntime().halt(1);
  }

  /** Returns the next line, or null at the end. */
  public String receive() {
    Thread.interrupted(); // the code under test may have left the flag set
    try {
      String line = requests.take();
      return line.equals(END) ? null : line;
    } catch (InterruptedException again) {
      return receive();
    }
  }

  public void send(Message message) {
    send(message.toString());
  }

  /** Sends a line, with a tab between its fields. */
  public synchronized void send(String... fields) {
    try {
      replies.write((String.join("\t", fields) + "\n").getBytes(StandardCharsets.US_ASCII));
      sent++;
    } catch (IOException gone) {
      Runtime.getRuntime().halt(1);
    }
  }
}
