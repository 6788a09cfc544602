package org.keelmark.identity;

import com.vaadin.flow.spring.security.UidlRedirectStrategy;
import com.vaadin.flow.spring.security.VaadinSavedRequestAwareAuthenticationSuccessHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.OAuth2AuthorizationContext;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.RefreshTokenOAuth2AuthorizedClientProvider;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.endpoint.RestClientRefreshTokenTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.web.authentication.logout.LogoutSuccessHandler;
import org.springframework.stereotype.Component;

/**
 * Browser sign-in and bearer tokens through Keycloak. Its addresses follow from the realm's, so
 * this server starts, and local accounts work, while Keycloak is down.
 */
@Component
@ConditionalOnExpression(KeycloakSettings.ON)
class Keycloak implements JwtDecoderFactory<ClientRegistration> {
  private static final Logger LOG = LoggerFactory.getLogger(Keycloak.class);

  private final KeycloakAccounts accounts;
  private final Settings settings;
  private final ClientRegistrationRepository registrations;
  private final OAuth2AuthorizedClientRepository grants =
      new HttpSessionOAuth2AuthorizedClientRepository();
  private final RefreshTokenOAuth2AuthorizedClientProvider renewals =
      new RefreshTokenOAuth2AuthorizedClientProvider();
  private final NimbusJwtDecoder decoder;
  private final NimbusJwtDecoder idTokens;

  Keycloak(KeycloakSettings keycloak, Settings settings, KeycloakAccounts accounts, Clock clock) {
    this.accounts = accounts;
    this.settings = settings;
    registrations =
        new InMemoryClientRegistrationRepository(
            ClientRegistration.withRegistrationId(KeycloakSettings.REGISTRATION)
                .clientId(keycloak.clientId())
                .clientSecret(keycloak.clientSecret())
                .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                .clientSettings(
                    ClientRegistration.ClientSettings.builder().requireProofKey(true).build())
                .scope("openid")
                .redirectUri(settings.url("login/oauth2/code/" + KeycloakSettings.REGISTRATION))
                .issuerUri(keycloak.issuer())
                .authorizationUri(keycloak.forBrowser("auth"))
                .providerConfigurationMetadata(
                    Map.of("end_session_endpoint", keycloak.forBrowser("logout")))
                .tokenUri(keycloak.forServer("token"))
                .jwkSetUri(keycloak.forServer("certs"))
                .build());
    renewals.setClock(clock);
    var refreshes = new RestClientRefreshTokenTokenResponseClient();
    refreshes.setRestClient(KeycloakCalls.tokens());
    renewals.setAccessTokenResponseClient(refreshes);
    idTokens = KeycloakCalls.decoder(keycloak);
    idTokens.setJwtValidator(
        JwtValidators.createDefaultWithValidators(
            new OidcIdTokenValidator(
                registrations.findByRegistrationId(KeycloakSettings.REGISTRATION))));
    idTokens.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
    decoder = KeycloakCalls.decoder(keycloak);
    decoder.setJwtValidator(
        JwtValidators.createDefaultWithValidators(
            new JwtIssuerValidator(keycloak.issuer()),
            new JwtAudienceValidator(keycloak.audience()),
            new JwtClaimValidator<>("sub", Objects::nonNull),
            new JwtClaimValidator<>("exp", Objects::nonNull)));
  }

  /** Spring Security asks this bean for the decoder of ID tokens. */
  @Override
  public JwtDecoder createDecoder(ClientRegistration registration) {
    return idTokens;
  }

  void addSignIn(HttpSecurity http) throws Exception {
    var codes = new RestClientAuthorizationCodeTokenResponseClient();
    codes.setRestClient(KeycloakCalls.tokens());
    http.oauth2Login(
        login ->
            login
                .clientRegistrationRepository(registrations)
                .authorizedClientRepository(grants)
                .tokenEndpoint(token -> token.accessTokenResponseClient(codes))
                .loginPage("/login")
                .userInfoEndpoint(
                    user -> user.oidcUserService(request -> user(request.getIdToken())))
                .successHandler(new VaadinSavedRequestAwareAuthenticationSuccessHandler())
                .failureHandler(
                    (request, response, failure) -> {
                      LOG.warn(
                          "A sign-in through Keycloak failed: {}",
                          String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", " "));
                      response.sendRedirect(request.getContextPath() + "/login?error=keycloak");
                    }));
  }

  /** Ends Keycloak's session as well; a local account goes straight to the sign-in page. */
  LogoutSuccessHandler signOut() {
    var handler = new OidcClientInitiatedLogoutSuccessHandler(registrations);
    handler.setRedirectStrategy(new UidlRedirectStrategy());
    handler.setPostLogoutRedirectUri(settings.url("login"));
    handler.setDefaultTargetUrl("/login");
    return handler;
  }

  /** The account behind an access token, or none if the token is not good. */
  Optional<Account> bearerOf(String token) {
    Jwt verified;
    try {
      verified = decoder.decode(token);
    } catch (BadJwtException invalid) {
      return Optional.empty();
    } catch (JwtException unreachable) {
      LOG.warn("Keycloak's keys could not be read: {}", unreachable.getMessage());
      throw new RefusedException(
          HttpStatus.SERVICE_UNAVAILABLE,
          "Keycloak cannot be reached to check the token. Try again shortly.");
    }
    return Optional.of(accounts.admit(KeycloakClaims.of(verified)));
  }

  /**
   * Whether Keycloak still stands behind a session. It is asked whenever the access token runs out,
   * so a change of roles or a disabled user takes effect within that token's life.
   */
  boolean upholds(Authentication user, HttpServletRequest request, HttpServletResponse response) {
    OAuth2AuthorizedClient grant =
        grants.loadAuthorizedClient(KeycloakSettings.REGISTRATION, user, request);
    if (grant == null || grant.getRefreshToken() == null) {
      return false;
    }
    try {
      OAuth2AuthorizedClient renewed =
          renewals.authorize(
              OAuth2AuthorizationContext.withAuthorizedClient(grant).principal(user).build());
      if (renewed == null) {
        return true;
      }
      if (bearerOf(renewed.getAccessToken().getTokenValue()).isEmpty()) {
        return false;
      }
      grants.saveAuthorizedClient(renewed, user, request, response);
      return true;
    } catch (OAuth2AuthorizationException | RefusedException ended) {
      return false;
    }
  }

  private KeycloakUser user(OidcIdToken token) {
    try {
      return new KeycloakUser(token, accounts.admit(KeycloakClaims.of(token)).session(), null);
    } catch (RefusedException refusal) {
      return new KeycloakUser(token, null, refusal.getMessage());
    }
  }
}
