/** The {@code serve} command: its options, its logs and its signals. */
package skyroute.tools.serve;
