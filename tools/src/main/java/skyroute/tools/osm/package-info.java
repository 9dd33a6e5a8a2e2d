/**
 * Turns an OpenStreetMap extract into a network.
 *
 * <p>A profile says which ways are roads and what they cost. The file is read twice: first for
 * those ways and for turn restrictions, then for the nodes that they name, so memory grows with the
 * roads and elements may come in any order. Ways are then cut into edges at junctions, and each
 * restriction becomes the sequences of arcs that it forbids.
 */
package skyroute.tools.osm;
