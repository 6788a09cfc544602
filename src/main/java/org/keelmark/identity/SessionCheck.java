package org.keelmark.identity;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.keelmark.core.api.ProblemWriter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Ends a browser's session once its account no longer stands behind it, or nobody has used it for
 * the session time-out. The browser then meets the sign-in page, and afterwards returns to where it
 * was.
 */
final class SessionCheck extends OncePerRequestFilter {
  private static final String NO_ACCESS = "/no-access";

  private final Directory directory;
  private final Optional<Keycloak> keycloak;
  private final RequestMatcher exempt;

  SessionCheck(Directory directory, Optional<Keycloak> keycloak, RequestMatcher exempt) {
    this.directory = directory;
    this.keycloak = keycloak;
    this.exempt = exempt;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return exempt.matches(request) || path(request).startsWith("/VAADIN/build/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    // Vaadin's sign-in form carries no CSRF token, so another site must not be able to post it.
    if (request.getMethod().equals("POST")
        && "cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
      ProblemWriter.write(response, HttpStatus.FORBIDDEN, "Forms of other sites are not accepted.");
      return;
    }
    Authentication user = SecurityContextHolder.getContext().getAuthentication();
    if (KeycloakUser.of(user).flatMap(KeycloakUser::refusal).isPresent() && opensPage(request)) {
      response.sendRedirect(request.getContextPath() + NO_ACCESS);
      return;
    }
    Optional<SignedIn> session = SignedIn.of(user);
    if (session.isEmpty()) {
      chain.doFilter(request, response);
      return;
    }
    HttpSession held = request.getSession();
    Activity activity = Activity.of(held);
    if (activity.hasLapsed(Duration.ofSeconds(held.getMaxInactiveInterval()))
        || !stands(session.get(), user, request, response)) {
      new SecurityContextLogoutHandler().logout(request, response, user);
    }
    if (Activity.isUnattended(request)) {
      chain.doFilter(request, response);
      return;
    }
    activity.begin();
    try {
      chain.doFilter(request, response);
    } finally {
      activity.end();
    }
  }

  private boolean stands(
      SignedIn session,
      Authentication user,
      HttpServletRequest request,
      HttpServletResponse response) {
    return directory
        .account(session)
        .filter(
            account -> account.isLocal() || keycloak.orElseThrow().upholds(user, request, response))
        .isPresent();
  }

  private static boolean opensPage(HttpServletRequest request) {
    return request.getMethod().equals("GET")
        && requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "").contains("text/html")
        && !path(request).equals(NO_ACCESS);
  }

  private static String path(HttpServletRequest request) {
    return request.getRequestURI().substring(request.getContextPath().length());
  }
}
