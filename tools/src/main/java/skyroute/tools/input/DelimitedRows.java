package skyroute.tools.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.function.Consumer;

/** The rows of a {@link Table#delimited} table, without blank ones and comments. */
record DelimitedRows(
    TextFile file, Separator separator, int columns, int linesAbove, String commentMarks)
    implements Table.Rows {

  @Override
  public void read(String verb, Consumer<Row> action) throws IOException {
    Consumer<Row> checked =
        row -> {
          if (isData(row)) {
            action.accept(row);
          }
        };
    if (separator == Separator.SPACES) {
      readWords(verb, checked);
    } else {
      readCsv(verb, checked);
    }
  }

  private boolean isData(Row row) {
    int width = row.width();
    // In a spreadsheet an id may start with #, so there only a lone cell is a comment.
    if (width == 0 || row.startsWithAny(width == 1 ? commentMarks + "#" : commentMarks)) {
      return false;
    }
    if (width > columns) {
      throw file.error(
          row.line(),
          "the row has %d cells, but there are %d columns%s"
              .formatted(
                  width,
                  columns,
                  separator == Separator.COMMA ? "; put quotes around a cell with a comma" : ""));
    }
    return true;
  }

  private void readWords(String verb, Consumer<Row> action) throws IOException {
    try (LineReader lines = new LineReader(file, verb)) {
      for (Row row = lines.nextWords(""); row != null; row = lines.nextWords("")) {
        if (row.line() > linesAbove) {
          action.accept(row);
        }
      }
    }
  }

  private void readCsv(String verb, Consumer<Row> action) throws IOException {
    long line = linesAbove;
    try (CsvReader<CsvRecord> csv = separator.csv().ofCsvRecord(file.open(verb))) {
      csv.skipLines(linesAbove);
      for (CsvRecord row : csv) {
        line = row.getStartingLineNumber();
        action.accept(new Row(line, Separator.cells(row)));
        for (String cell : row.getFields()) {
          line += cell.indexOf('\n') < 0 ? 0 : cell.chars().filter(c -> c == '\n').count();
        }
      }
    } catch (CsvParseException e) {
      throw file.error(
          line + 1,
          "the row has a stray or unclosed quote, or is too long; inside quotes, write a quote"
              + " twice");
    }
  }
}
