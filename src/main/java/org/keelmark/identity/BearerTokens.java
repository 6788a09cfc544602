package org.keelmark.identity;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.ProblemWriter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Finds who is behind an API request: by one of our tokens, or by an access token of Keycloak. */
final class BearerTokens implements AuthenticationManager, AuthenticationEntryPoint {
  private final Directory directory;
  private final Optional<Keycloak> keycloak;

  BearerTokens(Directory directory, Optional<Keycloak> keycloak) {
    this.directory = directory;
    this.keycloak = keycloak;
  }

  @Override
  public Authentication authenticate(Authentication request) {
    String token = ((BearerTokenAuthenticationToken) request).getToken();
    try {
      // A JWT has dots between its parts; our own tokens have none.
      Optional<Account> bearer =
          token.contains(".")
              ? keycloak.flatMap(realm -> realm.bearerOf(token))
              : directory.bearerOf(token);
      return bearer
          .map(account -> new PreAuthenticatedAuthenticationToken(account.actor(), "", List.of()))
          .orElseThrow(() -> new InvalidBearerTokenException("Unknown token"));
    } catch (RefusedException refusal) {
      throw new InvalidBearerTokenException("Refused", refusal);
    }
  }

  @Override
  public void commence(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
      throws IOException {
    if (failure.getCause() instanceof RefusedException refusal) {
      ProblemWriter.write(response, refusal.status(), requireNonNull(refusal.getMessage()));
    } else {
      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      ProblemWriter.write(
          response, HttpStatus.UNAUTHORIZED, "Send a valid token as Authorization: Bearer.");
    }
  }
}
