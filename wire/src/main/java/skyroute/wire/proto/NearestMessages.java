package skyroute.wire.proto;

import com.google.common.base.Strings;
import skyroute.engine.NearbyRoad;
import skyroute.v1.NearestResponse;
import skyroute.wire.NearestReply;

/** Converts the roads near a coordinate to and from the proto's messages. */
public final class NearestMessages {
  private NearestMessages() {}

  public static NearestResponse write(NearestReply reply) {
    NearestResponse.Builder response =
        NearestResponse.newBuilder()
            .setBuildId(reply.buildId())
            .setTrafficId(Strings.nullToEmpty(reply.trafficId()));
    for (NearbyRoad road : reply.roads()) {
      skyroute.v1.NearbyRoad.Builder message = response.addRoadsBuilder();
      AnswerEncoder.fill(message.getSnapBuilder(), road.snap());
      message.setEdge(road.edge()).setWay(road.way()).setSource(road.from()).setTarget(road.to());
      message.setHeading(road.heading()).setTwoWay(road.twoWay()).setName(road.name());
      message.setSourceNode(road.fromNode()).setTargetNode(road.toNode());
    }
    return response.build();
  }

  public static NearestReply read(NearestResponse response) {
    return new NearestReply(
        response.getBuildId(),
        Strings.emptyToNull(response.getTrafficId()),
        response.getRoadsList().stream().map(NearestMessages::road).toList());
  }

  private static NearbyRoad road(skyroute.v1.NearbyRoad road) {
    return new NearbyRoad(
        AnswerDecoder.snap(road.getSnap()),
        road.getEdge(),
        road.getWay(),
        road.getSource(),
        road.getTarget(),
        road.getHeading(),
        road.getTwoWay(),
        road.getName(),
        road.getSourceNode(),
        road.getTargetNode());
  }
}
