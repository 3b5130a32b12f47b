/** State whose faults only a sequence of calls shows. */
public final class Account {

  private static int fee = 25;

  private final int[] recent = new int[5];
  private long balance;
  private int deposits;
  private int refusals;
  private boolean frozen;
  private long mark;

  public static void setFee(int cents) {
    fee = cents;
  }

  public static long withFee(int cents) {
    return (long) cents + fee;
  }

  public void deposit(int cents) {
    if (cents <= 0) throw new IllegalArgumentException("deposit");
    recent[deposits++ % recent.length] = cents;
    balance += cents;
  }

  public void withdraw(int cents) {
    if (cents <= 0) throw new IllegalArgumentException("withdrawal");
    if (frozen) throw new IllegalStateException("frozen");
    if (cents > balance) {
      frozen = ++refusals >= 3;
      throw new IllegalStateException("overdrawn");
    }
    refusals = 0;
    balance -= cents;
  }

  public void thaw() {
    frozen = false;
    refusals = 0;
  }

  public void mark() {
    mark = balance;
  }

  public void rollBack() {
    balance = mark;
  }

  public void moveAllTo(Account other) {
    long moved = balance;
    other.balance += moved;
    balance -= moved;
  }

  public Account copy() {
    Account copy = new Account();
    System.arraycopy(recent, 0, copy.recent, 0, recent.length);
    copy.balance = balance;
    copy.deposits = deposits;
    return copy;
  }

  public long getBalance() {
    return balance;
  }

  public boolean isFrozen() {
    return frozen;
  }

  public long recentTotal() {
    long total = 0;
    for (int cents : recent) total += cents;
    return total;
  }
}
