package org.convect.cli.web.http;

import java.util.regex.Pattern;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.web.http.Refusal.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the pages of other sites from using the server through a visitor's browser. Such a page
 * shows in {@code Origin}; one whose name was made to resolve to the loopback shows in {@code
 * Host}.
 *
 * @param loopback whether the server listens there; elsewhere it cannot know its own names
 * @param ownName the host in the server's URL
 */
public record OriginCheck(boolean loopback, String ownName) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");
  private static final Pattern PORT = Pattern.compile(":[0-9]{1,5}$");

  /** Throws unless a request with these headers is the server's own. */
  void require(@Nullable String host, @Nullable String origin) {
    if (loopback && (host == null || !isOwn(host))) {
      throw new Refusal(
          Reason.FORBIDDEN,
          "the Host header is "
              + (host == null ? "missing" : UserText.quote(host))
              + ", but this server answers only to "
              + ownName
              + " and localhost");
    }
    if (origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host)) {
      throw new Refusal(
          Reason.FORBIDDEN,
          "the Origin header is "
              + UserText.quote(origin)
              + ", but a browser may call this server only from its own page");
    }
  }

  /** Any port will do, since a tunnel or a container may map it to another. */
  private boolean isOwn(String host) {
    String name = PORT.matcher(host).replaceFirst("");
    return name.equalsIgnoreCase(ownName) || LOOPBACK.matcher(name).matches();
  }
}
