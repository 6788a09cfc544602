package org.keelmark.identity;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;

/**
 * Someone whom Keycloak has signed in: with an account here, or with the reason for having none.
 */
final class KeycloakUser extends DefaultOidcUser {
  private static final long serialVersionUID = 1L;

  private final @Nullable SignedIn session;
  private final @Nullable String refusal;

  KeycloakUser(OidcIdToken token, @Nullable SignedIn session, @Nullable String refusal) {
    super(List.of(), token);
    this.session = session;
    this.refusal = refusal;
  }

  static Optional<KeycloakUser> of(@Nullable Authentication authentication) {
    return authentication != null && authentication.getPrincipal() instanceof KeycloakUser user
        ? Optional.of(user)
        : Optional.empty();
  }

  Optional<SignedIn> session() {
    return Optional.ofNullable(session);
  }

  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }
}
