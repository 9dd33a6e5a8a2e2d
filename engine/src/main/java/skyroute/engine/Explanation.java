package skyroute.engine;

/**
 * The work behind an answer.
 *
 * @param hubs common hubs of the two ends' labels
 * @param hubsFiltered those that bounds ruled out before their entries were read
 * @param verticesFiltered vertices that bounds ruled out of a search
 * @param labelsExpanded partial routes that were extended or joined
 * @param nanos time inside the engine
 */
public record Explanation(
    long hubs, long hubsFiltered, long verticesFiltered, long labelsExpanded, long nanos) {}
