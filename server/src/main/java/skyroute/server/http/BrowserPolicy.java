package skyroute.server.http;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which web pages may read the server's answers: those of the origins that CORS admits, and never
 * one that has pointed a name of its own at the server's address. Fill it before the server starts.
 */
public final class BrowserPolicy {
  private static final String ANY = "*";
  private static final Pattern ORIGIN =
      Pattern.compile("[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?");
  private static final Pattern HOST_NAME = Pattern.compile("[a-z0-9_][a-z0-9._-]*");

  private final Set<String> origins = new HashSet<>();
  private final Set<String> hosts = new HashSet<>();

  /** Lets the pages of an origin read answers, or with {@code *} all pages. */
  public void allowOrigin(String origin) {
    // As a browser spells it: in lower case, with no slash and no default port.
    String spelled =
        origin
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
    if (!spelled.equals(ANY) && !ORIGIN.matcher(spelled).matches()) {
      throw invalid(
          quote(origin) + " is not an origin; write it as https://maps.example.org:8443, or *");
    }
    origins.add(spelled);
  }

  /** Answers under this name. Once one is given, other names are refused. */
  public void allowHost(String name) {
    String spelled = plain(name.strip());
    if (!HOST_NAME.matcher(spelled).matches() && !InetAddresses.isInetAddress(spelled)) {
      throw invalid(
          quote(name) + " is not a host name; write it with no port, as in maps.example.org");
    }
    hosts.add(spelled);
  }

  /** What to send as Access-Control-Allow-Origin; null if that origin may read nothing. */
  @Nullable String admitted(@Nullable String origin) {
    if (origins.contains(ANY)) {
      return ANY;
    }
    return origin != null && origins.contains(origin) ? origin : null;
  }

  /**
   * Whether a Host header is answered. DNS rebinding needs a name, and a browser always sends it,
   * so an address passes and so does a request with no such header.
   */
  boolean answers(@Nullable String header) {
    if (hosts.isEmpty() || header == null) {
      return true;
    }
    try {
      String host = plain(HostAndPort.fromString(header).getHost());
      return hosts.contains(host) || InetAddresses.isInetAddress(host);
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static String plain(String host) {
    return host.substring(0, host.length() - (host.endsWith(".") ? 1 : 0)).toLowerCase(Locale.ROOT);
  }
}
