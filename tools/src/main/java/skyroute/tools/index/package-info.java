/** The commands that write and inspect index files. */
package skyroute.tools.index;
