package skyroute.engine;

import org.jspecify.annotations.Nullable;

/**
 * A skyline that is computed as it is read. Until it is closed it keeps its index mapped and its
 * router busy. It may move between threads, but only one may use it at a time.
 */
public interface SkylineCursor extends AutoCloseable {
  /** Searches until the next route is final and returns it; null once the skyline is complete. */
  @Nullable Route next();

  /** The method that answers. */
  Method method();

  /** The outcome, without the routes. Call it after {@link #next} has returned null. */
  Answer summary();

  @Override
  void close();
}
