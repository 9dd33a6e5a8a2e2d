package skyroute.engine.network;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import skyroute.engine.Street;
import skyroute.engine.Street.RoadClass;
import skyroute.format.IndexWriter;
import skyroute.format.StreetView;

/** The street of each edge in each direction. Equal streets are kept once. */
final class StreetList {
  /** For each class on a drawn map, the street of an edge of which no more is said. */
  private static final List<Street> UNNAMED =
      List.of(
              RoadClass.MOTORWAY,
              RoadClass.PRIMARY,
              RoadClass.SECONDARY,
              RoadClass.TERTIARY,
              RoadClass.RESIDENTIAL,
              RoadClass.SERVICE)
          .stream()
          .map(roadClass -> Street.of("", roadClass))
          .toList();

  private final Map<Street, Integer> numbers = new LinkedHashMap<>();

  /** Forward and backward, for each edge in turn. */
  private final IntArrayList byEnd = new IntArrayList();

  /** Adds the next edge. */
  void addUnnamed(int drawnClass) {
    int street = number(UNNAMED.get(drawnClass));
    byEnd.addInt(street);
    byEnd.addInt(street);
  }

  void set(int edge, Street forward, Street backward) {
    byEnd.setInt(2 * edge, number(forward));
    byEnd.setInt(2 * edge + 1, number(backward));
  }

  private int number(Street street) {
    return numbers.computeIfAbsent(street, added -> numbers.size());
  }

  /** What it holds now, which later changes leave alone. */
  Table snapshot() {
    return new Table(List.copyOf(numbers.keySet()), byEnd.toIntArray());
  }

  /** The distinct streets, and the position among them for each end of each edge. */
  @SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"}) // The format stores positions.
  record Table(List<Street> streets, int[] byEnd) {
    void write(IndexWriter writer) throws IOException {
      StreetView.Writer view = new StreetView.Writer();
      for (Street street : streets) {
        view.add(
            List.of(street.name(), street.ref(), street.destinations(), street.exits()),
            street.roadClass().ordinal(),
            street.form().ordinal(),
            street.mode().ordinal(),
            street.keepsLeft());
      }
      view.write(writer);
    }
  }
}
