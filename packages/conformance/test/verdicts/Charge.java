abstract class Charge {

  public int surcharge(int weight) {
    return weight == 7351 ? 1 : 0;
  }
}
