package skyroute.tools.input;

import java.util.List;

/** The trimmed cells of a row, and the line on which it starts. */
record Row(long line, List<String> cells) {
  /** A cell; empty past the end of a short row, and in the column -1, which stands for none. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean startsWithAny(String marks) {
    return !cell(0).isEmpty() && marks.indexOf(cell(0).charAt(0)) >= 0;
  }
}
