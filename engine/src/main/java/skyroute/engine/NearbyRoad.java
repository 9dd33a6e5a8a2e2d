package skyroute.engine;

/**
 * A road near a coordinate, in a direction in which it can be driven.
 *
 * @param snap its nearest point
 * @param edge its 0-based position in the input
 * @param way its OSM way, or 0 unless the index was built from a map
 * @param from the id of the vertex where it starts
 * @param heading the direction at its nearest point, in whole degrees clockwise from north
 * @param twoWay whether it can be driven from {@code to} to {@code from} as well
 * @param name the name of its street; empty if it has none
 * @param fromNode the OSM node just before its nearest point, or 0 if the index does not say
 * @param toNode the one just after it
 */
public record NearbyRoad(
    Snap snap,
    int edge,
    long way,
    String from,
    String to,
    int heading,
    boolean twoWay,
    String name,
    long fromNode,
    long toNode) {}
