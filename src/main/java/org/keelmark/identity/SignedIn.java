package org.keelmark.identity;

import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.AuthenticatedPrincipal;
import org.springframework.security.core.Authentication;

/** What a browser's session keeps of its account. All else is read afresh. */
record SignedIn(UUID accountId, int generation) implements AuthenticatedPrincipal, Serializable {
  static Optional<SignedIn> of(@Nullable Authentication authentication) {
    return authentication != null && authentication.getPrincipal() instanceof SignedIn local
        ? Optional.of(local)
        : KeycloakUser.of(authentication).flatMap(KeycloakUser::session);
  }

  @Override
  public String getName() {
    return accountId.toString();
  }
}
