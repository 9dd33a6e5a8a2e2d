/**
 * The hidden {@code load} command: bounded trials of a server, which it starts itself on loopback.
 * It can be aimed at no other.
 */
package skyroute.tools.load;
