package skyroute.tools.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Strings links that run straight on into streets, and makes up a name for each. */
final class StreetNames {
  private static final double GREATEST_BEND = Math.toRadians(38);

  private static final List<String> WORDS =
      List.of(
          """
          Acorn Alder Almond Anchor Anvil Apple Aspen Badger Barley Barrel Basket Beech Birch \
          Bluebell Bobbin Bramble Brick Candle Canvas Cedar Chalk Cherry Chestnut Cider Clock \
          Clover Cobble Comet Compass Copper Cricket Crocus Curlew Cypress Damson Elm Falcon \
          Feather Fennel Fern Finch Flax Flint Forge Fountain Foxglove Garden Gorse Granite \
          Harvest Hawthorn Hedge Heron Hive Honey Juniper Kestrel Kettle Kiln Lantern Larch Lark \
          Lavender Lilac Lime Linen Loom Magpie Maple Marble Meadow Mint Mulberry Nettle Nutmeg \
          Oak Otter Paper Pear Pebble Pepper Pine Plover Plum Poplar Quince Ribbon Saddle Saffron \
          Slate Sparrow Spindle Spruce Swallow Sycamore Thimble Thistle Timber Tulip Walnut Wheat \
          Willow Wool Yew"""
              .split(" ", -1));

  /** The longest streets take the first of these. */
  private static final List<String> ENDINGS =
      List.of(
          "Street Road Lane Way Drive Row Walk Grove Terrace Place Close Court Mews Yard"
              .split(" ", -1));

  /** A straight road between two junctions. */
  record Link(int from, int to) {}

  private final TownPlan plan;
  private final List<Link> links;

  /** Link {@code i} has the ends {@code 2i} and {@code 2i + 1}. Each runs on into one, or -1. */
  private final int[] onward;

  private StreetNames(TownPlan plan, List<Link> links) {
    this.plan = plan;
    this.links = links;
    onward = new int[2 * links.size()];
    Arrays.fill(onward, -1);
  }

  /** The name of each link. */
  static String[] of(TownPlan plan, List<Link> links, Random random) {
    List<List<Integer>> streets = new StreetNames(plan, links).streets();
    streets.sort(Comparator.comparingInt(street -> -street.size()));
    List<String> words = new ArrayList<>(WORDS);
    Collections.shuffle(words, random);
    String[] names = new String[links.size()];
    for (int i = 0; i < streets.size(); i++) {
      String name =
          words.get(i % words.size()) + " " + ENDINGS.get(i / words.size() % ENDINGS.size());
      streets.get(i).forEach(link -> names[link] = name);
    }
    return names;
  }

  private List<List<Integer>> streets() {
    List<List<Integer>> endsAt = new ArrayList<>();
    IntStream.range(0, plan.size()).forEach(junction -> endsAt.add(new ArrayList<>()));
    IntStream.range(0, onward.length).forEach(end -> endsAt.get(junction(end)).add(end));
    endsAt.forEach(this::pairUp);
    List<List<Integer>> streets = new ArrayList<>();
    boolean[] taken = new boolean[links.size()];
    for (int link = 0; link < taken.length; link++) {
      if (!taken[link]) {
        List<Integer> street = new ArrayList<>();
        for (int first : new int[] {2 * link, onward[2 * link]}) {
          for (int end = first; end >= 0 && !taken[end / 2]; end = onward[otherEnd(end)]) {
            taken[end / 2] = true;
            street.add(end / 2);
          }
        }
        streets.add(street);
      }
    }
    return streets;
  }

  private void pairUp(List<Integer> ends) {
    for (int a : ends) {
      for (int b : ends) {
        double bend = Math.IEEEremainder(angle(a) - angle(b) + Math.PI, 2 * Math.PI);
        if (onward[a] < 0 && onward[b] < 0 && Math.abs(bend) < GREATEST_BEND) {
          onward[a] = b;
          onward[b] = a;
        }
      }
    }
  }

  private double angle(int end) {
    return plan.at(junction(end)).angleTo(plan.at(junction(otherEnd(end))));
  }

  private int junction(int end) {
    return end % 2 == 0 ? links.get(end / 2).from : links.get(end / 2).to;
  }

  private static int otherEnd(int end) {
    return end % 2 == 0 ? end + 1 : end - 1;
  }
}
