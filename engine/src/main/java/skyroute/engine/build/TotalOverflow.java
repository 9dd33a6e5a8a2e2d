package skyroute.engine.build;

/**
 * A shortcut's total does not fit in the file's 32 bits. A build either does without shortcuts, or
 * is refused with this as the cause, by which a caller can tell that fewer decimals would help.
 */
public final class TotalOverflow extends RuntimeException {
  private static final long serialVersionUID = 1;

  TotalOverflow() {
    super("the totals of long routes do not fit in the 32 bits of a shortcut");
  }
}
