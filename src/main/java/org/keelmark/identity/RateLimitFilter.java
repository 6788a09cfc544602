package org.keelmark.identity;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.core.api.ProblemWriter;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Limits the requests that one account makes of this node's routes and downloads in each minute of
 * the clock. On the public check of a letter, the client's address stands for the account.
 */
@Component
class RateLimitFilter extends OncePerRequestFilter {
  private final Clock clock;
  private final int limit;
  private final Map<String, Integer> counts = new HashMap<>();
  private long countedMinute;

  RateLimitFilter(Clock clock, @Value("${keelmark.rate-limit:60000}") int limit) {
    this.clock = clock;
    this.limit = limit;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    // Unlike the request's URI, this path is decoded.
    String path = request.getServletPath() + "/";
    return limit <= 0
        || !(path.startsWith("/api/")
            || path.startsWith(Api.FILES + "/")
            || path.startsWith("/check/"));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    long second = clock.instant().getEpochSecond();
    if (count(caller(request), second / 60) <= limit) {
      chain.doFilter(request, response);
      return;
    }
    long wait = 60 - second % 60;
    response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(wait));
    ProblemWriter.write(
        response,
        HttpStatus.TOO_MANY_REQUESTS,
        String.format(
            Locale.UK,
            "The limit of %,d requests a minute is reached, and nothing was done. Send it again in %s.",
            limit,
            Texts.count(wait, "second")));
  }

  private synchronized int count(String caller, long minute) {
    if (minute != countedMinute) {
      counts.clear();
      countedMinute = minute;
    }
    return counts.merge(caller, 1, Integer::sum);
  }

  private static String caller(HttpServletRequest request) {
    Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
    if (authentication != null && authentication.getPrincipal() instanceof Actor bearer) {
      return bearer.id().toString();
    }
    return SignedIn.of(authentication).map(SignedIn::getName).orElseGet(request::getRemoteAddr);
  }
}
