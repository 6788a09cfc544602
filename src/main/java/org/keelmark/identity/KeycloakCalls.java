package org.keelmark.identity;

import java.time.Duration;
import java.util.List;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/** The clients for every call to Keycloak. Spring Security's own would wait for ever. */
final class KeycloakCalls {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private KeycloakCalls() {}

  static RestClient json() {
    return RestClient.builder().requestFactory(requests()).build();
  }

  static RestClient tokens() {
    return RestClient.builder()
        .requestFactory(requests())
        .messageConverters(
            List.of(
                new FormHttpMessageConverter(),
                new OAuth2AccessTokenResponseHttpMessageConverter()))
        .defaultStatusHandler(new OAuth2ErrorResponseErrorHandler())
        .build();
  }

  static NimbusJwtDecoder decoder(KeycloakSettings keycloak) {
    return NimbusJwtDecoder.withJwkSetUri(keycloak.forServer("certs"))
        .restOperations(new RestTemplate(requests()))
        .build();
  }

  private static ClientHttpRequestFactory requests() {
    SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
    requests.setConnectTimeout(TIMEOUT);
    requests.setReadTimeout(TIMEOUT);
    return requests;
  }
}
