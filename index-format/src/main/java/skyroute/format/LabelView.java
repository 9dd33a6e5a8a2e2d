package skyroute.format;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The labels. A vertex has a {@link LabelRecord}, an {@link AccessRecord}, or neither. All the
 * ancestors of a labelled vertex are labelled.
 *
 * <pre>
 *   labels.weights  for each weighted sum that bounds a set: a u32 weight for each cost
 *   labels.table    for each rank: u64 position of its record, counted in u32s; bit 63 marks a
 *                   label. Then the end. A record ends where the next one starts.
 *   labels.records  the records; zeros before a label align it to 32 bytes
 * </pre>
 *
 * <p>It is immutable and thread-safe.
 */
public final class LabelView {
  private static final String WEIGHTS = "labels.weights";
  private static final String TABLE = "labels.table";
  private static final String RECORDS = "labels.records";
  public static final Set<String> SECTIONS = Set.of(WEIGHTS, TABLE, RECORDS);

  private static final long LABELLED = 1L << 63;
  private static final int MAX_WEIGHTS = 1024;

  private final Region weights;
  private final Region table;
  private final Region records;

  public LabelView(IndexFile file) {
    weights = file.verified(WEIGHTS);
    table = file.section(TABLE);
    records = file.section(RECORDS);
  }

  public static boolean isIn(IndexFile file) {
    return file.find(TABLE) != null;
  }

  public long[] weights() {
    long[] values = new long[(int) Objects.checkIndex(weights.length() / 4, MAX_WEIGHTS)];
    for (int i = 0; i < values.length; i++) {
      values[i] = weights.unsignedAt(i);
    }
    return values;
  }

  public boolean isLabelled(int vertex) {
    return table.longAt(vertex) < 0;
  }

  /** Points a view at a vertex's record, which is empty if it has none. */
  public IntView record(int vertex, IntView view) {
    long row = table.longAt(vertex);
    long from = row < 0 ? aligned(row & ~LABELLED) : row;
    return view.point(records, from, (int) ((table.longAt(vertex + 1L) & ~LABELLED) - from));
  }

  /** The bytes that the sections need besides the records. */
  public static long fixedBytes(int vertexCount) {
    return Long.BYTES * (vertexCount + 1L);
  }

  /** The most bytes that a label takes in the file. */
  public static long labelBytes(IntView label) {
    return Integer.BYTES * ((long) label.length() + LabelRecord.ALIGNMENT);
  }

  public static void write(
      IndexWriter writer, long[] weights, @Nullable IntView[] labels, @Nullable IntView[] access)
      throws IOException {
    long[] rows = new long[labels.length + 1];
    writer.section(WEIGHTS, weights.length, i -> (int) weights[i]);
    writer.section(
        RECORDS,
        out -> {
          for (int vertex = 0; vertex < labels.length; vertex++) {
            long at = out.position() / Integer.BYTES;
            IntView label = labels[vertex];
            IntView sets = access[vertex];
            rows[vertex] = label == null ? at : at | LABELLED;
            if (label != null) {
              out.putInts(new int[(int) (aligned(at) - at)]);
              out.putInts(label);
            } else if (sets != null) {
              out.putInts(sets);
            }
          }
          rows[labels.length] = out.position() / Integer.BYTES;
        });
    writer.section(TABLE, out -> out.putLongs(rows));
  }

  private static long aligned(long position) {
    return (position + LabelRecord.ALIGNMENT - 1) & -LabelRecord.ALIGNMENT;
  }
}
