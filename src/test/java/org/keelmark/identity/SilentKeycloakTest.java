package org.keelmark.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Keycloak that takes the connection and never answers. */
class SilentKeycloakTest {
  @Test
  void everyClientGivesUp() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      KeycloakSettings realm =
          new KeycloakSettings(
              "http://127.0.0.1:" + silent.getLocalPort() + "/realms/keelmark", "", "k", "s", "a");
      String token =
          Base64.getUrlEncoder()
                  .withoutPadding()
                  .encodeToString("{\"alg\":\"RS256\"}".getBytes(UTF_8))
              + ".e30.AAAA";
      List<CompletableFuture<Void>> calls =
          Stream.<Runnable>of(
                  () -> KeycloakCalls.decoder(realm).decode(token),
                  () ->
                      KeycloakCalls.tokens()
                          .post()
                          .uri(realm.forServer("token"))
                          .retrieve()
                          .toBodilessEntity(),
                  () ->
                      KeycloakCalls.json()
                          .get()
                          .uri(realm.forAdmin("users/a"))
                          .retrieve()
                          .toBodilessEntity())
              .map(call -> CompletableFuture.runAsync(call, task -> new Thread(task).start()))
              .toList();
      for (CompletableFuture<Void> call : calls) {
        assertThat(call)
            .failsWithin(Duration.ofMinutes(2))
            .withThrowableThat()
            .withRootCauseInstanceOf(SocketTimeoutException.class);
      }
    }
  }
}
