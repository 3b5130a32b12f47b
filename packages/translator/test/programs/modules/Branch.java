class Branch extends Tree {

  static final int WIDTH = 4;
  static final int DOUBLE_LIMIT = Tree.LIMIT * 2;
  private final int size;

  Branch(int size) {
    this.size = size;
  }

  static Tree of(int size) {
    return size == 0 ? EMPTY : new Branch(size);
  }

  @Override
  int size() {
    return size;
  }
}
