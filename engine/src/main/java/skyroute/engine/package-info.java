/**
 * The embeddable router. This package is the engine's public API; its subpackages are internal.
 *
 * <p>Describe a {@link skyroute.engine.Network}, write it with {@link
 * skyroute.engine.IndexBuilder}, open the {@link skyroute.engine.Index}, and give each thread its
 * own {@link skyroute.engine.Router}.
 */
package skyroute.engine;
