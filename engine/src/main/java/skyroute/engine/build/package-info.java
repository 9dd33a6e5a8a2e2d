/**
 * Index construction: order, lower bounds, skyline shortcuts, labels. {@link
 * skyroute.engine.build.Build} runs the stages and decides how deep to go. No decision depends on
 * time or on threads, so equal input gives equal bytes.
 */
package skyroute.engine.build;
