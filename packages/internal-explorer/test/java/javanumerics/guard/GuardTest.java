package javanumerics.guard;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {

  private static final class Table {

    static final int SIZE;

    static {
      Guard.allocate(1_000_000);
      SIZE = 1;
    }
  }

  @BeforeEach
  void allowAHundredSteps() {
    Guard.allow(100);
  }

  @AfterEach
  void allowAll() {
    Guard.allow(Guard.UNLIMITED);
  }

  private static String codeOf(Runnable work) {
    return assertThrows(Abandoned.class, work::run).reason.text("code");
  }

  @Test
  void stopsAtTheFirstStepTooMany() {
    for (int i = 0; i < 100; i++) Guard.step();
    assertEquals("too-many-steps", codeOf(Guard::step));
  }

  @Test
  void aCaseThatCaughtTheStopIsStillStopped() {
    assertEquals("uses-network", codeOf(Guard::network));
    assertEquals("uses-network", codeOf(Guard::confirm));
    Guard.allow(100);
    assertDoesNotThrow(Guard::confirm);
  }

  @Test
  void memoryAndSleepCountAsSteps() {
    assertDoesNotThrow(() -> Guard.allocate(Integer.MIN_VALUE));
    assertEquals("too-many-steps", codeOf(() -> Guard.allocate(1_000)));
    Guard.allow(100);
    assertEquals("too-many-steps", codeOf(() -> Guard.sleep(Long.MAX_VALUE)));
  }

  @Test
  void hugeNumbersAreRefusedUnlessTheUserGaveTheInput() {
    assertDoesNotThrow(() -> Guard.digits(-2_000));
    assertEquals("too-many-digits", codeOf(() -> Guard.digits(Integer.MIN_VALUE)));
    Guard.allow(Guard.UNLIMITED);
    assertDoesNotThrow(() -> Guard.digits(1_000_000));
  }

  @Test
  void aStaticInitializerIsNeverStopped() {
    assertEquals(1, Table.SIZE);
    assertDoesNotThrow(Guard::confirm);
  }

  @ParameterizedTest
  @ValueSource(strings = { "/a", "\\a", "C:a", "..", "../a", "a/../../b", "a\\..\\b", "a\n/.." })
  void aPathOutOfTheScratchFolderIsRefused(String path) {
    Guard.allow(Guard.UNLIMITED);
    assertEquals("names-file", codeOf(() -> Guard.path(path)));
  }

  @ParameterizedTest
  @ValueSource(strings = { "", "a", "a/b", "a..b", "..a", "./a" })
  void aPathInsideItIsNot(String path) {
    assertDoesNotThrow(() -> Guard.path(path));
  }
}
