package skyroute.wire.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import skyroute.wire.NearestReply;

class GeoJsonWriterTest {
  private static String write(NearestReply reply) throws IOException {
    StringWriter out = new StringWriter();
    new GeoJsonWriter(out, null).finish(reply);
    return out.toString().replace('"', '\'');
  }

  @Test
  void nearbyRoadsNameTheirTrafficIfThereIsAny() throws IOException {
    assertThat(write(new NearestReply("b", "t", List.of())))
        .endsWith("'features':[],'build_id':'b','traffic_id':'t'}\n");
    assertThat(write(new NearestReply("b", null, List.of())))
        .endsWith("'features':[],'build_id':'b'}\n");
  }
}
