package skyroute.engine;

/** Polled many times a millisecond by the thread that runs a query, so it must be cheap. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean isCancelled();
}
