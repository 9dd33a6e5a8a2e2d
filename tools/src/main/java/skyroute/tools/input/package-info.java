/**
 * Reads networks from text: DIMACS, TNTP, and edge lists as spreadsheets and scripts save them.
 *
 * <p>A {@code TextFile} hides compression and encoding, and a {@code Table} hides the separator and
 * whatever stands above the header. Files are streamed, tables twice: once to learn what each
 * column holds, and once to fill the network. Whatever is inferred is said, and whatever is
 * ambiguous is refused with the option that settles it.
 */
package skyroute.tools.input;
