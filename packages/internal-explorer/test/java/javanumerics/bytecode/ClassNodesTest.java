package javanumerics.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import javanumerics.calls.Call;
import javanumerics.server.Tools;
import org.junit.jupiter.api.Test;

class ClassNodesTest {

  private static final int MAJOR_VERSION_AT = 7;

  private static byte[] classFileOfJava(int release) throws IOException {
    try (InputStream file = Call.class.getResourceAsStream("Call.class")) {
      byte[] bytes = file.readAllBytes();
      bytes[MAJOR_VERSION_AT] = (byte) (44 + release);
      return bytes;
    }
  }

  @Test
  void aClassFileOfJava27IsReadAndGetsItsProbes() throws IOException {
    byte[] plain = classFileOfJava(27);
    assertEquals("javanumerics/calls/Call", ClassNodes.readerOf(plain).getClassName());
    assertTrue(new Coverage().instrument("Call", plain).length > plain.length);
  }

  @Test
  void aFarLaterOneIsToldFromOtherFaults() {
    assertThrows(Tools.TooNew.class, () -> ClassNodes.readerOf(classFileOfJava(80)));
  }
}
