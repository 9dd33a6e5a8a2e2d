/** The Java client of a Skyroute server. Start at {@link skyroute.client.SkyrouteClient}. */
package skyroute.client;
