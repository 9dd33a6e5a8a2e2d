/** Reruns the papers' own experiments. {@link skyroute.tools.experiments.Papers} is the program. */
package skyroute.tools.experiments;
