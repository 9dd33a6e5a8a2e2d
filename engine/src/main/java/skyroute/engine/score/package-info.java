/**
 * Scores: the expressions that a route query minimizes, their proof of monotonicity and their
 * evaluation. {@link skyroute.engine.score.Score} states the language.
 */
package skyroute.engine.score;
