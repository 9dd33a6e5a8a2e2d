package skyroute.engine.search;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;

/**
 * A priority queue for a search whose keys rise. Only the items of the lowest range of keys are in
 * a heap, which so stays small. The others wait unsorted, in a bucket for each range. An item may
 * be queued once at a time.
 */
public final class BucketQueue {
  private static final int NONE = -1;

  private final QueryBudget budget;
  private final MinHeap heap;
  private int[] firsts = new int[0];
  private int bucketCount;
  private int current;
  private int waiting;
  private int shift;

  /** For each waiting item: its key, and the next item of its bucket. */
  private long[] links = new long[0];

  public BucketQueue(QueryBudget budget, IntBinaryOperator tieBreak) {
    this.budget = budget;
    heap = new MinHeap(budget, tieBreak);
  }

  /** Empties the queue. No key will be negative, and most will be within the span. */
  public void reset(long span, int buckets) {
    bucketCount = buckets;
    shift = Long.SIZE - Long.numberOfLeadingZeros(span / buckets);
    firsts = budget.fit(firsts, buckets);
    Arrays.fill(firsts, 0, buckets, NONE);
    current = 0;
    waiting = 0;
    heap.clear();
  }

  public boolean isEmpty() {
    return waiting == 0 && heap.isEmpty();
  }

  public void push(long key, int item) {
    int bucket = (int) Math.min(key >>> shift, bucketCount - 1);
    if (bucket <= current) {
      heap.push(key, item);
    } else {
      links = budget.fit(links, 2L * item + 2);
      links[2 * item] = key;
      links[2 * item + 1] = firsts[bucket];
      firsts[bucket] = item;
      waiting++;
    }
  }

  public int pop() {
    while (heap.isEmpty()) {
      for (int item = firsts[++current]; item != NONE; item = (int) links[2 * item + 1]) {
        heap.push(links[2 * item], item);
        waiting--;
      }
    }
    return heap.pop();
  }
}
