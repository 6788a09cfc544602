package org.keelmark.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.support.Client;

/** The real Keycloak, which the build unpacks, on loopback with the shipped realm. */
final class KeycloakServer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path LOG = Path.of("target/keycloak.log");

  private final Process process;
  private final String base;
  private final String health;
  private final Map<String, String> environment;

  /** Starts it without waiting, so that Keelmark can start meanwhile. */
  KeycloakServer(Compose compose, int port, int healthPort) throws IOException {
    base = "http://127.0.0.1:" + port;
    health = "http://127.0.0.1:" + healthPort;
    environment = compose.environment("keycloak");
    Path home = Path.of("target", "keycloak-" + compose.version("keycloak"));
    assertThat(home).as("Keycloak, from mvn generate-test-resources").isDirectory();
    Files.copy(
        Path.of("deploy/keelmark-realm.json"),
        Files.createDirectories(home.resolve("data/import")).resolve("keelmark-realm.json"),
        StandardCopyOption.REPLACE_EXISTING);
    List<String> command = new ArrayList<>(List.of("sh", home.resolve("bin/kc.sh").toString()));
    command.addAll(compose.command("keycloak"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(LOG.toFile());
    builder.environment().putAll(environment);
    builder
        .environment()
        .putAll(
            Map.of(
                "KC_HTTP_HOST", "127.0.0.1",
                "KC_HTTP_PORT", String.valueOf(port),
                "KC_HTTP_MANAGEMENT_HOST", "127.0.0.1",
                "KC_HTTP_MANAGEMENT_PORT", String.valueOf(healthPort),
                "JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m"));
    process = builder.start();
  }

  void awaitReady() {
    await()
        .atMost(Duration.ofMinutes(8))
        .pollInterval(Duration.ofSeconds(1))
        .ignoreExceptions()
        .failFast("Keycloak ended; see " + LOG, () -> !process.isAlive())
        .until(() -> new Client(health, null).get("/health/ready").status() == 200);
  }

  /** Adds a user and gives their id. */
  String addUser(
      String username, String password, Map<String, List<String>> attributes, String... roles) {
    String id =
        create(
            "/users",
            Map.of(
                "username",
                username,
                "enabled",
                true,
                "firstName",
                "Kim",
                "lastName",
                username,
                "email",
                username + "@test.invalid",
                "attributes",
                attributes,
                "credentials",
                List.of(Map.of("type", "password", "value", password))));
    Stream.of(roles).forEach(role -> map("POST", id, role));
    return id;
  }

  /** Adds a client with a service account, as the manual describes, and gives that user's id. */
  String addProgram(
      String clientId, String secret, List<String> scopes, String organisation, String role) {
    String client =
        create(
            "/clients",
            Map.of(
                "clientId",
                clientId,
                "secret",
                secret,
                "serviceAccountsEnabled",
                true,
                "directAccessGrantsEnabled",
                true,
                "defaultClientScopes",
                scopes));
    String user =
        admin("GET", "/clients/" + client + "/service-account-user", "").json().get("id").asText();
    change(user, "attributes", Map.of("organisation", List.of(organisation)));
    map("POST", user, role);
    return user;
  }

  /** Gives a role with POST, and takes it away with DELETE. */
  void map(String method, String user, String role) {
    map(method, user, "keelmark", role);
  }

  private void map(String method, String user, String clientName, String role) {
    String client = clientId(clientName);
    admin(
        method,
        "/users/" + user + "/role-mappings/clients/" + client,
        List.of(admin("GET", "/clients/" + client + "/roles/" + role, "").json()));
  }

  void change(String user, String field, Object value) {
    ObjectNode json = (ObjectNode) admin("GET", "/users/" + user, "").json();
    admin("PUT", "/users/" + user, json.putPOJO(field, value));
  }

  void delete(String user) {
    admin("DELETE", "/users/" + user, "");
  }

  /** Takes away the service account of Keelmark's client, or adds it as the manual describes. */
  void allowServiceAccount(boolean allowed) {
    String client = "/clients/" + clientId("keelmark");
    admin("PUT", client, Map.of("serviceAccountsEnabled", allowed));
    if (allowed) {
      String user = admin("GET", client + "/service-account-user", "").json().get("id").asText();
      map("POST", user, "realm-management", "view-users");
    }
  }

  private String clientId(String name) {
    return admin("GET", "/clients?clientId=" + name, "").json().at("/0/id").asText();
  }

  JsonNode tokens(String realm, String form) {
    return new Client(base, null)
        .send(
            "POST",
            "/realms/" + realm + "/protocol/openid-connect/token",
            form.getBytes(UTF_8),
            "Content-Type",
            "application/x-www-form-urlencoded")
        .expect(200);
  }

  String adminToken() {
    return tokens(
            "master",
            "grant_type=password&client_id=admin-cli&username=admin&password="
                + environment.get("KC_BOOTSTRAP_ADMIN_PASSWORD"))
        .get("access_token")
        .asText();
  }

  private String create(String path, Object body) {
    return admin("POST", path, body)
        .headers()
        .firstValue("Location")
        .orElseThrow()
        .replaceAll(".*/", "");
  }

  private Client.Answer admin(String method, String path, Object body) {
    Client.Answer answer =
        new Client(base + "/admin/realms/keelmark", adminToken())
            .send(
                method,
                path,
                JSON.valueToTree(body).toString().getBytes(UTF_8),
                "Content-Type",
                "application/json");
    assertThat(answer.status()).as(answer.text()).isBetween(200, 204);
    return answer;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
