package org.keelmark.identity;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.springframework.web.util.WebUtils;

/**
 * When the person behind a session last did something. The container counts an open tab's
 * heartbeats as well, so its own time-out would never come.
 */
final class Activity implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern UNATTENDED = Pattern.compile("(^|&)v-r=(heartbeat|push)(&|$)");

  private Instant last = Instant.now();
  private transient int running;

  static Activity of(HttpSession session) {
    synchronized (WebUtils.getSessionMutex(session)) {
      if (session.getAttribute(Activity.class.getName()) instanceof Activity known) {
        return known;
      }
      Activity activity = new Activity();
      session.setAttribute(Activity.class.getName(), activity);
      return activity;
    }
  }

  /** Whether a page sends this request with nobody at it. */
  static boolean isUnattended(HttpServletRequest request) {
    return UNATTENDED.matcher(String.valueOf(request.getQueryString())).find();
  }

  synchronized void begin() {
    running++;
  }

  synchronized void end() {
    running--;
    last = Instant.now();
  }

  /** A long upload or download keeps the session, as does a limit of zero. */
  synchronized boolean hasLapsed(Duration limit) {
    return limit.toSeconds() > 0 && running == 0 && last.plus(limit).isBefore(Instant.now());
  }
}
