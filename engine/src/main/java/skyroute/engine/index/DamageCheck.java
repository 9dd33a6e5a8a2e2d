package skyroute.engine.index;

import static skyroute.engine.SkyrouteException.Code.DATA_LOSS;

import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.format.FormatException;
import skyroute.format.IndexFile;

/**
 * Tells a damaged file from a bug. Opening does not read the sections, so damage can surface as any
 * exception. One is blamed on the file only if a check of the format threw it, or a checksum fails.
 */
final class DamageCheck {
  /** A bug that fails every query must not make each of them read the whole file. */
  private static final long NANOS_BETWEEN_VERIFYING = 10_000_000_000L;

  private final IndexFile file;
  private @Nullable FormatException damage;
  private long nextVerifying = System.nanoTime();

  DamageCheck(IndexFile file) {
    this.file = file;
  }

  /** What to throw in place of a failure. The file must still be mapped. */
  RuntimeException diagnose(RuntimeException failure) {
    if (file.isOverwritten()) {
      return overwritten();
    }
    if (failure instanceof SkyrouteException) {
      return failure;
    }
    FormatException found = failure instanceof FormatException known ? known : verify();
    return found == null ? failure : dataLoss(found, failure);
  }

  /** Fails if what was just read may have come from another file. */
  void checkNotOverwritten() {
    if (file.isOverwritten()) {
      throw overwritten();
    }
  }

  private SkyrouteException overwritten() {
    return new SkyrouteException(
        DATA_LOSS,
        file.path() + " was overwritten while it was open; copy beside it and rename instead");
  }

  static SkyrouteException dataLoss(FormatException damage, RuntimeException symptom) {
    return new SkyrouteException(DATA_LOSS, String.valueOf(damage.getMessage()), symptom);
  }

  private synchronized @Nullable FormatException verify() {
    if (damage == null && System.nanoTime() - nextVerifying >= 0) {
      try {
        file.verify();
      } catch (FormatException e) {
        damage = e;
      }
      nextVerifying = System.nanoTime() + NANOS_BETWEEN_VERIFYING;
    }
    return damage;
  }
}
