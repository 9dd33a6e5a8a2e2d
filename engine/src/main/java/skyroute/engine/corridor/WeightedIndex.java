package skyroute.engine.corridor;

import org.jspecify.annotations.Nullable;
import skyroute.format.IndexFile;
import skyroute.format.NextHopView;
import skyroute.format.ShortcutView;
import skyroute.format.TreeView;
import skyroute.format.WeightedLabelView;

/** The parts of an index that corridor queries read. It is immutable and thread-safe. */
public record WeightedIndex(
    int costCount,
    TreeView tree,
    ShortcutView shortcuts,
    WeightedLabelView labels,
    @Nullable NextHopView nextHops) {
  public static WeightedIndex of(IndexFile file, int costCount) {
    return new WeightedIndex(
        costCount,
        new TreeView(file),
        new ShortcutView(file, costCount),
        new WeightedLabelView(file, costCount),
        NextHopView.isIn(file) ? new NextHopView(file) : null);
  }

  /** Each fixed sum as a plane: its weights, and a constant of zero. */
  double[][] sums() {
    double[][] sums = new double[labels.sumCount()][costCount + 1];
    for (int sum = 0; sum < sums.length; sum++) {
      for (int cost = 0; cost < costCount; cost++) {
        sums[sum][cost] = labels.weight(sum, cost);
      }
    }
    return sums;
  }
}
