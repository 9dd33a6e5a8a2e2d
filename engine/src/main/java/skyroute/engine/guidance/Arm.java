package skyroute.engine.guidance;

/**
 * A road as it leaves a junction.
 *
 * @param street its number in {@link Streets}
 * @param length that of its edge, in tenths of a metre
 * @param leadsOut whether traffic leaves the junction by it, whatever is banned or closed
 * @param leadsIn whether traffic comes to the junction by it
 * @param canEnter whether this route could have gone on by it
 */
public record Arm(
    int bearing, int street, long length, boolean leadsOut, boolean leadsIn, boolean canEnter) {
  /** This and another edge on the same line, as one road. */
  public Arm with(Arm other) {
    return new Arm(
        bearing,
        leadsOut ? street : other.street,
        length,
        leadsOut || other.leadsOut,
        leadsIn || other.leadsIn,
        canEnter || other.canEnter);
  }
}
