package skyroute.engine.place;

import java.util.function.IntUnaryOperator;

/** The numbers from 0 to a count, sorted by a small key; those of one key stay in order. */
final class Groups {
  private final int[] first;
  private final int[] members;

  /** Leaves out the numbers whose key is negative. */
  Groups(int keyCount, int count, IntUnaryOperator keyOf) {
    first = new int[keyCount + 1];
    for (int i = 0; i < count; i++) {
      int key = keyOf.applyAsInt(i);
      if (key >= 0) {
        first[key + 1]++;
      }
    }
    for (int key = 0; key < keyCount; key++) {
      first[key + 1] += first[key];
    }
    members = new int[first[keyCount]];
    int[] next = first.clone();
    for (int i = 0; i < count; i++) {
      int key = keyOf.applyAsInt(i);
      if (key >= 0) {
        members[next[key]++] = i;
      }
    }
  }

  int start(int key) {
    return first[key];
  }

  int end(int key) {
    return first[key + 1];
  }

  int size() {
    return members.length;
  }

  int member(int position) {
    return members[position];
  }
}
