/**
 * Turns an OpenStreetMap extract into a network. {@code OsmImporter} runs the stages.
 *
 * <p>A {@link skyroute.tools.osm.Profile} says which ways are roads and what they cost, by rules on
 * the tags as they apply to its {@link skyroute.tools.osm.Traveller}. The file is read twice: first
 * for those ways and for turn restrictions, then for the nodes that they name, so memory grows with
 * the roads and elements may come in any order. Ways are then cut into edges at junctions and, with
 * elevation data, given heights. Each direction of an edge becomes an arc with its costs, and each
 * restriction becomes the sequences of arcs that it forbids.
 */
package skyroute.tools.osm;
