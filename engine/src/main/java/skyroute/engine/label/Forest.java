package skyroute.engine.label;

import skyroute.engine.front.Weights;
import skyroute.format.IndexFile;
import skyroute.format.LabelView;
import skyroute.format.ShortcutView;
import skyroute.format.TreeView;

/** The parts of an index that label queries read. It is immutable and thread-safe. */
public record Forest(
    int width, TreeView tree, ShortcutView shortcuts, LabelView labels, Weights weights) {
  public static Forest of(IndexFile file, int width) {
    LabelView labels = new LabelView(file);
    return new Forest(
        width,
        new TreeView(file),
        new ShortcutView(file, width),
        labels,
        new Weights(labels.weights(), width));
  }
}
