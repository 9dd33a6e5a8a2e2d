/** What all commands share: their streams, their exit statuses and how they show figures. */
package skyroute.tools.console;
