/**
 * Reads networks from text: edge lists as people and programs save them, GraphML, GeoJSON, TNTP and
 * DIMACS.
 *
 * <p>A {@code TextFile} hides compression and encoding. A {@code Table} hides the syntax, so all
 * formats but DIMACS share one reader: {@code Export} recognises the program that wrote the
 * columns, {@code CostPicker} and {@code Directions} decide what they mean, and {@code
 * EdgeListReader} fills the network. A file is streamed once for each question asked of it.
 * Whatever is inferred is said, and whatever is ambiguous is refused with the option that settles
 * it.
 */
package skyroute.tools.input;
