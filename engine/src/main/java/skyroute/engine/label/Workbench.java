package skyroute.engine.label;

import skyroute.engine.front.Sieve;
import skyroute.engine.query.Effort;
import skyroute.format.Direction;

/** The working state that one router's label solver shares with its join. */
record Workbench(
    Forest forest,
    Side source,
    Side target,
    Meeting meeting,
    Front front,
    Sieve sieve,
    Effort effort) {
  static Workbench of(Forest forest, Effort effort) {
    Sieve sieve = Sieve.of(forest.width(), effort);
    return new Workbench(
        forest,
        new Side(forest, Direction.OUT, sieve, effort),
        new Side(forest, Direction.IN, sieve, effort),
        new Meeting(forest.width()),
        new Front(forest.width(), sieve, effort),
        sieve,
        effort);
  }
}
