/**
 * What all commands share: their streams, their exit statuses, how they show progress, and how they
 * spell sizes and times.
 */
package skyroute.tools.console;
