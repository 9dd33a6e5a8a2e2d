package skyroute.engine;

import org.jspecify.annotations.Nullable;

/**
 * A street or a feature that {@link Index#search} found, with a point of it.
 *
 * @param kind null for a street
 * @param locality the nearest other settlement, or empty if none is near
 */
public record NameMatch(
    String name,
    MapFeature.@Nullable Kind kind,
    String locality,
    double latitude,
    double longitude) {}
