package skyroute.engine;

import java.nio.file.Path;
import java.util.List;
import skyroute.engine.index.MemoryAccess;
import skyroute.engine.router.MappedIndex;

/** An index file, mapped read-only and shared between threads. */
public interface Index extends AutoCloseable {
  /** Keeps an index mapped, and its routers working, even after {@link Index#close}. */
  interface Pin extends AutoCloseable {
    /** Releases the pin; later calls do nothing. */
    @Override
    void close();
  }

  /** Maps a file and checks its header, table and length, in the same time at any size. */
  static Index open(Path file) {
    MemoryAccess.require();
    return MappedIndex.open(file);
  }

  IndexInfo info();

  /** Checks every byte of the file; the failure names the damaged section. */
  void verify();

  /**
   * Reads every page, so that the first queries do not wait for the disk. Of a file that is larger
   * than memory, it reads only the parts that every query needs.
   */
  void preload();

  Router newRouter(QueryCaps caps);

  default Router newRouter() {
    return newRouter(QueryCaps.defaults());
  }

  /** The id of a vertex, for {@code 0 <= position < info().vertices()}. */
  String vertexId(int position);

  /**
   * The roads that meet a view, most important first, in at most {@code maxSegments} (1 to
   * 1,000,000) straight segments. Where not all fit, shapes are simplified and minor roads left
   * out. It is empty if the index has no coordinates.
   */
  List<Road> roads(IndexInfo.Bounds view, int maxSegments);

  /**
   * The places, water and parks that meet a view: up to 500 places, the greatest first, and then
   * the others from the largest down. Shapes are right only within the view, and are simplified to
   * about 2,000 steps across it, or fewer if they would have more than 50,000 points.
   */
  default List<MapFeature> features(IndexInfo.Bounds view) {
    return List.of();
  }

  /**
   * Finds up to {@code count} (1 to 100) streets, road numbers and features whose names hold every
   * word of a text, whatever the case and accents. Closer fits come first, and then those nearer to
   * a point. It reads all names and roads, so its time grows with the map.
   */
  default List<NameMatch> search(
      String text, double latitude, double longitude, int count, Cancellation cancellation) {
    return List.of();
  }

  /**
   * The street of an edge, in the edge's own direction, for {@code 0 <= edge < info().edges()}. It
   * has no name if the index keeps none.
   */
  default Street street(int edge) {
    throw new UnsupportedOperationException("this index tells no streets");
  }

  /** The label of a vertex. Fails with {@code FAILED_PRECONDITION} if the index has no labels. */
  LabelCursor labels(String vertex, LabelCursor.Direction direction);

  /** Fails with {@code FAILED_PRECONDITION} once the file has been unmapped. */
  Pin pin();

  /** Unmaps the file as soon as the last pin, cursor and running query have let go of it. */
  @Override
  void close();
}
