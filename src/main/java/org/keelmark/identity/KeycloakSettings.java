package org.keelmark.identity;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code keelmark.keycloak.}. Naming an issuer switches Keycloak on.
 *
 * @param issuer the realm's address as browsers see it
 * @param internalUrl the realm's address as this server reaches it, if that differs
 * @param audience what a bearer token must be addressed to
 */
@ConfigurationProperties("keelmark.keycloak")
public record KeycloakSettings(
    @DefaultValue("") String issuer,
    @DefaultValue("") String internalUrl,
    @DefaultValue("keelmark") String clientId,
    @DefaultValue("") String clientSecret,
    @DefaultValue("keelmark-api") String audience) {
  static final String REGISTRATION = "keycloak";

  /** The path that starts a browser's sign-in. */
  public static final String SIGN_IN = "oauth2/authorization/" + REGISTRATION;

  /** The condition of beans that exist only with Keycloak. */
  public static final String ON = "!'${keelmark.keycloak.issuer:}'.isBlank()";

  public KeycloakSettings {
    issuer = issuer.strip().replaceAll("/+$", "");
    internalUrl = internalUrl.isBlank() ? issuer : internalUrl.strip().replaceAll("/+$", "");
    if (!issuer.isEmpty() && clientSecret.isBlank()) {
      throw new IllegalArgumentException(
          "KEELMARK_KEYCLOAK_ISSUER is set, so KEELMARK_KEYCLOAK_CLIENT_SECRET must be too.");
    }
  }

  String forBrowser(String endpoint) {
    return issuer + "/protocol/openid-connect/" + endpoint;
  }

  String forServer(String endpoint) {
    return internalUrl + "/protocol/openid-connect/" + endpoint;
  }

  String forAdmin(String path) {
    return internalUrl.replaceFirst("/realms/[^/]+$", "/admin$0") + "/" + path;
  }

  /** Leaves out the secret. */
  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }
}
