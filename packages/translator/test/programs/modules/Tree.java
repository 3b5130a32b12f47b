abstract class Tree {

  static final int LIMIT = Branch.WIDTH * 2;
  static final Tree EMPTY = new Branch(0);

  abstract int size();

  int unused() {
    return 0;
  }
}
