package skyroute.server.osrm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.CallError;
import skyroute.server.http.HttpCall;
import skyroute.server.osrm.OsrmException.Code;

/**
 * Words a failure as OSRM does. What is wrong with the request has status 400. What is wrong with
 * the server, or the token, keeps its own status, so that balancers and retries work.
 *
 * @param known the code, if the failure was an {@link OsrmException}
 * @param places the request's places, to tell which of them has no road
 */
record OsrmErrors(@Nullable Code known, List<String> places) implements HttpCall.ErrorFormat {
  static final int STATUS = 400;

  /** The object is left open. */
  static JsonBytes begin(Code code, String message) {
    JsonBytes json = new JsonBytes().raw("{\"code\":").string(code.word);
    return json.raw(",\"message\":").string(message);
  }

  @Override
  public int status(CallError error) {
    return List.of(404, 413, 422).contains(error.httpStatus()) ? STATUS : error.httpStatus();
  }

  @Override
  public String body(CallError error) {
    Code code = known == null ? code(error) : known;
    return new String(
        begin(code, code == Code.NO_SEGMENT ? noSegment(error) : error.message()).raw('}').take(),
        UTF_8);
  }

  private static Code code(CallError error) {
    return switch (error.code()) {
      case INVALID_ARGUMENT -> Code.INVALID_VALUE;
      case NOT_FOUND -> Code.NO_SEGMENT;
      case FAILED_PRECONDITION, UNIMPLEMENTED -> Code.NOT_IMPLEMENTED;
      case RESOURCE_EXHAUSTED ->
          switch (error.httpStatus()) {
            case 408 -> Code.TIMEOUT;
            case 429 -> Code.TOO_MANY_REQUESTS;
            default -> Code.TOO_BIG;
          };
      case UNAUTHENTICATED, PERMISSION_DENIED -> Code.UNAUTHORIZED;
      case DEADLINE_EXCEEDED -> Code.TIMEOUT;
      case UNAVAILABLE -> Code.UNAVAILABLE;
      default -> Code.INTERNAL_ERROR;
    };
  }

  /** The engine quotes the place. Clients such as VROOM read its position from OSRM's sentence. */
  private String noSegment(CallError error) {
    for (int i = 0; i < places.size(); i++) {
      if (error.message().contains(SkyrouteException.quote(places.get(i)))) {
        return "Could not find a matching segment for coordinate " + i;
      }
    }
    return error.message();
  }
}
