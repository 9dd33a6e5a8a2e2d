package skyroute.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.NearbyRoad;

/** The roads near a coordinate, with the build that has them and its traffic, if any. */
public record NearestReply(String buildId, @Nullable String trafficId, List<NearbyRoad> roads)
    implements Result {}
