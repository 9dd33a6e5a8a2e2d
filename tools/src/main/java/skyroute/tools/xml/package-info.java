/** What the readers of maps and of GraphML share: a parser that opens no file but its own. */
package skyroute.tools.xml;
