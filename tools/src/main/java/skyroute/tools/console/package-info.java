/** What all commands share: their streams, their exit statuses and how they show progress. */
package skyroute.tools.console;
