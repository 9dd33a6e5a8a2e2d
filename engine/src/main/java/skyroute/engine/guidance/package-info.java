/**
 * Turns one leg of a route into directions.
 *
 * <p>A <em>track</em> is the leg as <em>stretches</em>, one for each edge that it uses, and the
 * <em>junction</em> before each. A junction has an <em>arm</em> for each road that meets there. An
 * arm's <em>angle</em> is how far the traveller would turn to take it: 0 is straight on, and right
 * is positive.
 *
 * <p>{@link skyroute.engine.guidance.Directions} works in three passes. {@code TurnRules} judges
 * each junction alone and finds the <em>maneuvers</em>, {@code ManeuverChains} joins those that a
 * person takes for one, and each that is left becomes a step.
 */
package skyroute.engine.guidance;
