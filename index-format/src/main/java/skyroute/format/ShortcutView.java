package skyroute.format;

import java.io.IOException;
import java.util.Set;

/**
 * The skyline shortcuts. A contracted vertex has a list for each {@link Direction}, of shortcuts
 * with its ancestors. A core vertex's lists reach any core vertex. In version 1 its IN list is
 * empty, and nothing reads it.
 *
 * <pre>
 *   shortcuts.first    u32 first shortcut of each rank and direction in turn, and the end
 *   shortcuts.ends     for each shortcut: u32 other vertex, u32 first entry; then 0 and the end
 *   shortcuts.entries  for each entry: a u32 for each cost
 *   shortcuts.origins  for each entry: i32 first step, i32 second step
 *   shortcuts.runs     for each arc of the runs: u32 arc, edge and head, as the network numbers them
 *   contours.first     u32 first contour group of each shortcut, and the end; empty with no core
 *   contours.groups    for each group: u32 end of its entries, and a u32 minimum of each cost
 * </pre>
 *
 * <p>A step is the number of an entry, or the complement of an arc's slot. An entry that is a
 * single arc has {@link #NO_STEP} as its second step. One whose path is stored as a run has the
 * run's start as its first step, and {@link #NO_STEP} plus its length as its second. A shortcut's
 * entries are in lexicographic order, or group by group if it has contour groups.
 *
 * <p>It is immutable and thread-safe.
 */
public final class ShortcutView {
  public static final int NO_STEP = Integer.MIN_VALUE;
  private static final int LONGEST_RUN = 255;

  private static final String FIRST = "shortcuts.first";
  private static final String ENDS = "shortcuts.ends";
  private static final String ENTRIES = "shortcuts.entries";
  private static final String ORIGINS = "shortcuts.origins";
  private static final String RUNS = "shortcuts.runs";
  private static final String FIRST_GROUP = "contours.first";
  private static final String GROUPS = "contours.groups";
  public static final Set<String> SECTIONS =
      Set.of(FIRST, ENDS, ENTRIES, ORIGINS, RUNS, FIRST_GROUP, GROUPS);

  /** The integers for each arc of a run. */
  public static final int RUN_STRIDE = 3;

  private final long costCount;
  private final Region first;
  private final Region ends;
  private final Region entries;
  private final Region origins;
  private final Region runs;
  private final Region firstGroup;
  private final Region groups;

  public ShortcutView(IndexFile file, int costCount) {
    this.costCount = costCount;
    first = file.section(FIRST);
    ends = file.section(ENDS);
    entries = file.section(ENTRIES);
    origins = file.section(ORIGINS);
    runs = file.section(RUNS);
    firstGroup = file.section(FIRST_GROUP);
    groups = file.section(GROUPS);
  }

  public static boolean isIn(IndexFile file) {
    return file.find(FIRST) != null;
  }

  public int first(int vertex, int direction) {
    return first.intAt(2L * vertex + direction);
  }

  public int end(int vertex, int direction) {
    return first.intAt(2L * vertex + direction + 1);
  }

  /** Reads the start of a vertex's list and of its entries, to bring them into the cache. */
  public long prefetch(int vertex, int direction) {
    int shortcut = first(vertex, direction);
    return shortcut == end(vertex, direction) ? 0 : cost(firstEntry(shortcut), 0);
  }

  public int other(int shortcut) {
    return ends.intAt(2L * shortcut);
  }

  /** A shortcut's entries run from here up to the first entry of the next shortcut. */
  public int firstEntry(int shortcut) {
    return ends.intAt(2L * shortcut + 1);
  }

  public long cost(int entry, int cost) {
    return entries.unsignedAt(entry * costCount + cost);
  }

  /** Points a view at the costs of one entry. */
  public IntView entry(int entry, IntView view) {
    return view.point(entries, entry * costCount, (int) costCount);
  }

  /** Points a view at the costs of a shortcut's entries. */
  public IntView entries(int shortcut, IntView view) {
    long from = firstEntry(shortcut) * costCount;
    return view.point(entries, from, (int) (firstEntry(shortcut + 1) * costCount - from));
  }

  /** An entry's first step in the low half, and its second step in the high half. */
  public long origin(int entry) {
    return origins.longAt(entry);
  }

  /** The number of arcs in the run that a second step stands for, or 0 if it stands for none. */
  public static int runLength(int secondStep) {
    return secondStep <= NO_STEP + LONGEST_RUN ? secondStep - NO_STEP : 0;
  }

  /** Points a view at the arcs of a run. */
  public IntView run(int start, int length, IntView view) {
    return view.point(runs, (long) start * RUN_STRIDE, length * RUN_STRIDE);
  }

  /** Reads a run's two ends and its middle, to bring it into the cache. */
  public int prefetchRun(int start, int length) {
    long first = (long) start * RUN_STRIDE;
    int ints = length * RUN_STRIDE;
    return runs.intAt(first) + runs.intAt(first + ints / 2) + runs.intAt(first + ints - 1);
  }

  /** A shortcut's contour groups, if any, run from here up to the first of the next shortcut. */
  public int firstGroup(int shortcut) {
    return firstGroup.length() == 0 ? 0 : firstGroup.intAt(shortcut);
  }

  public int groupEnd(int group) {
    return groups.intAt(group * (costCount + 1));
  }

  public long groupCorner(int group, int cost) {
    return groups.unsignedAt(group * (costCount + 1) + 1 + cost);
  }

  /** Collects the sections: list by list, within a list shortcut by shortcut. */
  public static final class Writer {
    private final ScratchMemory memory;
    private final int costCount;
    private final boolean grouped;
    private final ScratchInts first;
    private final ScratchInts ends;
    private final ScratchInts entries;
    private final ScratchInts origins;
    private final ScratchInts runs;
    private final ScratchInts firstGroup;
    private final ScratchInts groups;

    public Writer(int costCount, boolean grouped, ScratchMemory parent) {
      memory = parent.branch();
      this.costCount = costCount;
      this.grouped = grouped;
      first = new ScratchInts(memory, 0);
      ends = new ScratchInts(memory, 0);
      entries = new ScratchInts(memory, 0);
      origins = new ScratchInts(memory, 0);
      runs = new ScratchInts(memory, 0);
      firstGroup = new ScratchInts(memory, 0);
      groups = new ScratchInts(memory, 0);
    }

    public int entryCount() {
      return Math.toIntExact(origins.size() / 2);
    }

    public boolean isArc(int entry) {
      return origins.get(2L * entry + 1) == NO_STEP;
    }

    public int firstStep(int entry) {
      return origins.get(2L * entry);
    }

    public int secondStep(int entry) {
      return origins.get(2L * entry + 1);
    }

    public int runArcs() {
      return Math.toIntExact(runs.size() / RUN_STRIDE);
    }

    public void addRunArc(int arc, int edge, int head) {
      runs.add(arc);
      runs.add(edge);
      runs.add(head);
    }

    /** Replaces an entry's steps by a run of 2 to {@link #LONGEST_RUN} arcs. */
    public void setRun(int entry, int start, int length) {
      origins.set(2L * entry, start);
      origins.set(2L * entry + 1, NO_STEP + length);
    }

    /** Adds again an arc that a run already has. */
    public void repeatRunArc(int position) {
      for (int i = 0; i < RUN_STRIDE; i++) {
        runs.add(runs.get((long) position * RUN_STRIDE + i));
      }
    }

    public void startList() {
      first.add(Math.toIntExact(ends.size() / 2));
    }

    public void startShortcut(int other) {
      ends.add(other);
      ends.add(entryCount());
      if (grouped) {
        firstGroup.add(Math.toIntExact(groups.size() / (costCount + 1)));
      }
    }

    public void addEntry(long[] costs, int at, int firstStep, int secondStep) {
      for (int cost = 0; cost < costCount; cost++) {
        entries.add((int) costs[at + cost]);
      }
      origins.add(firstStep);
      origins.add(secondStep);
    }

    /** Makes a contour group of the shortcut's last {@code size} entries. */
    public void endGroup(int size) {
      groups.add(entryCount());
      for (int cost = 0; cost < costCount; cost++) {
        long least = Long.MAX_VALUE;
        for (int entry = entryCount() - size; entry < entryCount(); entry++) {
          least =
              Math.min(least, Integer.toUnsignedLong(entries.get((long) entry * costCount + cost)));
        }
        groups.add((int) least);
      }
    }

    public long bytes() {
      long ints = first.size() + ends.size() + entries.size() + origins.size();
      return Integer.BYTES * (ints + runs.size() + firstGroup.size() + groups.size());
    }

    /** Frees what was collected. Nothing but {@link #entryCount} and {@link #bytes} may follow. */
    public void discard() {
      memory.close();
    }

    /** Writes the sections, and then {@link #discard discards} them. */
    public void write(IndexWriter writer) throws IOException {
      startList();
      startShortcut(0);
      writer.section(FIRST, first::write);
      writer.section(ENDS, ends::write);
      writer.section(ENTRIES, entries::write);
      writer.section(ORIGINS, origins::write);
      writer.section(RUNS, runs::write);
      writer.section(FIRST_GROUP, firstGroup::write);
      writer.section(GROUPS, groups::write);
      discard();
    }
  }
}
