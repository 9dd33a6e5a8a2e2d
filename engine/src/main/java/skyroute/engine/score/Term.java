package skyroute.engine.score;

import org.jspecify.annotations.Nullable;

/** A part of a score that has been shown never to fall as a cost rises. */
sealed interface Term permits Linear, Term.Curved {
  Formula formula();

  /** The one cost on which this depends and with which it strictly rises, or else -1. */
  int soleCost();

  /** The value, if it depends on no cost. */
  @Nullable Fraction constant();

  /** This times a positive factor, plus an offset. */
  Term scaled(Fraction factor, Fraction offset);

  /** A term that is not linear in the costs. */
  record Curved(Formula formula, int soleCost) implements Term {
    @Override
    public @Nullable Fraction constant() {
      return null;
    }

    @Override
    public Term scaled(Fraction factor, Fraction offset) {
      return new Curved(formula.scaled(factor, offset), soleCost);
    }
  }
}
