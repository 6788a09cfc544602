package org.keelmark.identity;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.core.RefusedException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;

/**
 * Asks Keycloak about someone who is not here to show a token. An account mirrors only its last
 * sign-in, and a disabled user never makes another.
 */
@Component
public class KeycloakStanding {
  private final KeycloakSettings keycloak;

  KeycloakStanding(KeycloakSettings keycloak) {
    this.keycloak = keycloak;
  }

  /**
   * Whether the account is a local one, or Keycloak still has its user, enabled and not moved to
   * another organisation. It refuses if Keycloak does not say.
   */
  public boolean upholds(Account account) {
    if (account.isLocal() || keycloak.issuer().isEmpty()) {
      return account.isLocal();
    }
    try {
      return user(account.subject().orElseThrow())
          .filter(user -> user.path("enabled").asBoolean())
          .filter(
              user ->
                  user.at("/attributes/organisation")
                      .valueStream()
                      .map(name -> name.asText().strip())
                      .allMatch(account.organisation().name()::equalsIgnoreCase))
          .isPresent();
    } catch (HttpClientErrorException e) {
      throw unknown(
          "it answered %d. Give its client %s a service account with the role view-users."
              .formatted(e.getStatusCode().value(), keycloak.clientId()));
    } catch (RestClientException e) {
      throw unknown(String.valueOf(e.getMostSpecificCause().getMessage()));
    }
  }

  private Optional<JsonNode> user(String subject) {
    RestClient client = KeycloakCalls.json();
    String token = token(client);
    try {
      return Optional.of(
          body(
              client
                  .get()
                  .uri(keycloak.forAdmin("users/{id}"), subject)
                  .headers(headers -> headers.setBearerAuth(token))));
    } catch (HttpClientErrorException.NotFound e) {
      // A proxy that hides the admin routes answers 404 too.
      if (e.getResponseBodyAsString().contains("User not found")) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private String token(RestClient client) {
    return body(client
            .post()
            .uri(keycloak.forServer("token"))
            .contentType(MediaType.APPLICATION_FORM_URLENCODED)
            .body(
                new LinkedMultiValueMap<>(
                    Map.of(
                        "grant_type", List.of("client_credentials"),
                        "scope", List.of("roles"),
                        "client_id", List.of(keycloak.clientId()),
                        "client_secret", List.of(keycloak.clientSecret())))))
        .path("access_token")
        .asText();
  }

  private static JsonNode body(RestClient.RequestHeadersSpec<?> request) {
    JsonNode body = request.accept(MediaType.APPLICATION_JSON).retrieve().body(JsonNode.class);
    if (body == null) {
      throw unknown("its answer was empty.");
    }
    return body;
  }

  private static RefusedException unknown(String reason) {
    return new RefusedException(
        HttpStatus.SERVICE_UNAVAILABLE,
        "Keycloak did not say whether this user is still enabled: " + reason);
  }
}
