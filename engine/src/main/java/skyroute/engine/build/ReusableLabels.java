package skyroute.engine.build;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import skyroute.engine.label.LabelIndex;
import skyroute.format.IntView;
import skyroute.format.ShortcutView;

/**
 * The labels of the index that an update starts from. A label follows from its vertex's shortcuts
 * and its ancestors' labels, so it still holds where none of those has changed. Threads may share
 * this as long as a vertex is settled before its children are asked for.
 */
final class ReusableLabels {
  private final SkylineHierarchy hierarchy;
  private final @Nullable LabelIndex earlier;
  private final AtomicInteger reused;

  /** Whether a vertex's label and those of all its ancestors are as they were. */
  private final boolean[] unchanged;

  /**
   * @param earlier the earlier index's labels, in the same ranks; null if there are none
   * @param reused counts the labels that are reused
   */
  ReusableLabels(SkylineHierarchy hierarchy, @Nullable LabelIndex earlier, AtomicInteger reused) {
    this.reused = reused;
    this.hierarchy = hierarchy;
    boolean sameSums =
        earlier != null
            && Arrays.equals(earlier.weights().toArray(), hierarchy.weights().toArray());
    this.earlier = sameSums ? earlier : null;
    unchanged = new boolean[hierarchy.tree().vertexCount()];
  }

  /** The vertex's earlier label, if the changes do not reach it. */
  int @Nullable [] reuse(int vertex) {
    if (earlier == null
        || !hasSameShortcuts(earlier.shortcuts(), vertex, OUT)
        || !hasSameShortcuts(earlier.shortcuts(), vertex, IN)) {
      return null;
    }
    int[] label = underSameAncestors(vertex);
    if (label == null) {
      return null;
    }
    unchanged[vertex] = true;
    reused.incrementAndGet();
    return label;
  }

  /** Takes a label that was made afresh. If it came out the same, the changes stop at it. */
  void settle(int vertex, int[] record) {
    unchanged[vertex] = Arrays.equals(underSameAncestors(vertex), record);
  }

  private int @Nullable [] underSameAncestors(int vertex) {
    int parent = hierarchy.tree().parent[vertex];
    return earlier != null && (parent < 0 || unchanged[parent])
        ? earlier.labels().copyOfLabel(vertex)
        : null;
  }

  private boolean hasSameShortcuts(ShortcutView stored, int vertex, int direction) {
    ChordalGraph links = hierarchy.links();
    int shortcut = stored.first(vertex, direction);
    int end = stored.end(vertex, direction);
    IntView entries = new IntView();
    for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
      long[] set = hierarchy.kept().get(direction, link);
      if (set.length > 0
          && (shortcut == end
              || stored.other(shortcut) != links.upper[link]
              || !isSame(stored.entries(shortcut++, entries), set))) {
        return false;
      }
    }
    return shortcut == end;
  }

  private static boolean isSame(IntView stored, long[] set) {
    boolean same = stored.length() == set.length;
    for (int i = 0; same && i < set.length; i++) {
      same = stored.unsigned(i) == set[i];
    }
    return same;
  }
}
