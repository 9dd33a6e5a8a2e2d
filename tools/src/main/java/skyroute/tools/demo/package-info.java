/** The demo command and the town that it makes up. */
package skyroute.tools.demo;
