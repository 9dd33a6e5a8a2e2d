package skyroute.engine;

/** The point of a road that stands for a coordinate, and how far from the coordinate it lies. */
public record Snap(double latitude, double longitude, double metres) {}
