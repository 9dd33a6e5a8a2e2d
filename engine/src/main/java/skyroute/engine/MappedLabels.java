package skyroute.engine;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import skyroute.engine.label.Forest;
import skyroute.engine.label.LabelWalk;
import skyroute.engine.place.Ends;

/** A {@link LabelWalk} that keeps its index mapped. */
final class MappedLabels implements LabelCursor {
  private final MappedIndex index;
  private final int[] origins;
  private final LabelWalk walk;
  private final Index.Pin pin;

  MappedLabels(MappedIndex index, Forest forest, Ends ends, Direction direction) {
    this.index = index;
    origins = IntStream.range(0, ends.size()).map(ends::vertex).toArray();
    walk =
        new LabelWalk(
            forest,
            origins,
            direction == Direction.TO_HUBS
                ? skyroute.format.Direction.OUT
                : skyroute.format.Direction.IN);
    pin = index.pin();
  }

  @Override
  public int[] origins() {
    return origins.clone();
  }

  @Override
  public boolean next() {
    return index.read(walk::next);
  }

  @Override
  public int via() {
    return walk.via();
  }

  @Override
  public int hub() {
    return walk.hub();
  }

  @Override
  public boolean climbing() {
    return walk.climbing();
  }

  @Override
  public ByteBuffer entries() {
    return index.read(() -> index.file.bytes(walk.entries()));
  }

  @Override
  public void close() {
    pin.close();
  }
}
