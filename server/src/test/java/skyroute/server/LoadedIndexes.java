package skyroute.server;

import java.nio.file.Path;
import skyroute.v1.Method;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;

/** Indexes with a tiny answer, a very large one, and searches that do not end. */
record LoadedIndexes(Path tiny, Path large, Path hard) {
  static final int LARGE_ROUTES = 1 << 16;

  static final RouteRequest TINY_ROUTE = Running.route("tiny", 1, 2).build();
  static final SkylineRequest TINY_SKYLINE = Running.skyline("tiny", 1, 2).build();

  /** Its answer has more than 4 MiB. */
  static final SkylineRequest LARGE_SKYLINE = Running.skyline("large", 1, 17).setPath(true).build();

  static final int MEDIUM_ROUTES = 8000;

  /** Its answer has several times what a narrow connection holds. */
  static final SkylineRequest MEDIUM_SKYLINE =
      LARGE_SKYLINE.toBuilder().putLimits("time", MEDIUM_ROUTES - 1).build();

  static final SkylineRequest ENDLESS_SKYLINE =
      Running.skyline("hard", 1, 1600).setMethod(Method.METHOD_SEARCH).build();
  static final RouteRequest ENDLESS_ROUTE =
      Running.route("hard", 1, 1600)
          .setMethod(Method.METHOD_SEARCH)
          .setMinimize("max(c0, c1, c2, c3, c4, c5, c6, c7)")
          .build();

  static LoadedIndexes in(Path folder) {

    return new LoadedIndexes(
        Graphs.index(Graphs.of("1 2 1 9, 1 2 9 1"), folder.resolve("tiny")),
        Graphs.index(Graphs.doublings(16), folder.resolve("large"), Graphs.SHALLOW),
        hardIn(folder));
  }

  /** The index on which the endless queries do not end. */
  static Path hardIn(Path folder) {
    return Graphs.index(Graphs.grid(40, 8, 1), folder.resolve("hard"), Graphs.SHALLOW);
  }

  ServerOptions options() {
    return Running.options()
        .querySteps(Long.MAX_VALUE)
        .index("tiny", tiny)
        .index("large", large)
        .index("hard", hard);
  }
}
