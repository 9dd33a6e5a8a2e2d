package skyroute.server.osrm;

import static skyroute.engine.SkyrouteException.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.ServedIndex;
import skyroute.server.http.HttpCall;
import skyroute.server.http.HttpProtocol;
import skyroute.server.osrm.OsrmException.Code;

/** Answers OSRM's requests. */
public final class OsrmProtocol implements HttpProtocol {
  private static final OsrmErrors ERRORS = new OsrmErrors(null, List.of());

  private final Dispatcher dispatcher;

  public OsrmProtocol(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Reads a request as the server would for an index with these costs, and answers nothing. */
  public static Exchange read(String target, List<Cost> costs) {
    return read(new OsrmRequest(target), "", costs);
  }

  private static Exchange read(OsrmRequest request, String index, List<Cost> costs) {
    return switch (request.service) {
      case ROUTE -> new RouteExchange(request, index, Measures.of(costs));
      case TABLE -> new TableExchange(request, index, Measures.of(costs));
      case NEAREST -> new NearestExchange(request, index);
    };
  }

  @Override
  public @Nullable String callName(String rawPath) {
    for (Service service : Service.values()) {
      if (rawPath.startsWith(service.word, 1)
          && rawPath.startsWith("/", 1 + service.word.length())) {
        return "/" + service.word + "/v1";
      }
    }
    return OsrmRequest.PREFIX.matcher(rawPath).lookingAt() ? "unknown" : null;
  }

  @Override
  public HttpCall.ErrorFormat errorFormat() {
    return ERRORS;
  }

  @Override
  public void answer(String target, HttpCall call) {
    if (!target.startsWith(Service.TABLE.word, 1)) {
      dispatcher.limits.checkSize(target.length());
    }
    try {
      OsrmRequest request = new OsrmRequest(target);
      ServedIndex served = index(request.profile);
      call.reportErrorsAs(new OsrmErrors(null, request.places));
      read(request, served.name, served.info.costs()).dispatch(dispatcher, call);
    } catch (OsrmException e) {
      call.reportErrorsAs(new OsrmErrors(e.code, List.of()));
      throw SkyrouteException.invalid(e.getMessage());
    }
  }

  /** Where there is one index, any name stands for it. */
  private ServedIndex index(String profile) {
    List<ServedIndex> all = dispatcher.registry.current();
    for (ServedIndex served : all) {
      if (all.size() == 1 || served.name.equals(profile)) {
        return served;
      }
    }
    throw new OsrmException(
        Code.INVALID_VALUE,
        "the profile %s names no index; the server has %s"
            .formatted(quote(profile), all.stream().map(served -> quote(served.name)).toList()));
  }
}
