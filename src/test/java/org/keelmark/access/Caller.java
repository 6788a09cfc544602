package org.keelmark.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;

/** One person, with a token for the API and a session for pages and downloads. */
final class Caller {
  static final String PASSWORD = "demo";
  private static final String NO_SESSION = "none=none";

  /** What the server sent for a page: all of it, its texts, and the titles of its tabs. */
  record Page(String content, Set<String> texts, Set<String> tabs) {
    String outcome() {
      if (content.contains("vaadin-login-form") || content.contains("[\"/login\",\"_self\"")) {
        return "401";
      }
      if (!texts.contains("This page cannot be shown")) {
        return texts.isEmpty() ? "blank: " + content : "yes";
      }
      if (texts.contains(RefusedException.notFound().getMessage())) {
        return "404";
      }
      return texts.stream().anyMatch(text -> text.startsWith("Only the "))
          ? "403"
          : "failed: " + texts;
    }
  }

  private final Client client;
  private final Client browser = new Client(root(), null);
  private String cookie = NO_SESSION;

  /** A null user name is nobody. */
  Caller(String username) {
    client = new Client(root(), Client.of(username).token());
    if (username != null) {
      Client.Answer answer =
          remember(
              browser.send(
                  "POST",
                  "/login",
                  ("username=" + username + "&password=" + PASSWORD)
                      .getBytes(StandardCharsets.UTF_8),
                  "Content-Type",
                  "application/x-www-form-urlencoded"));
      assertThat(answer.headers().firstValue("Location").orElseThrow()).doesNotContain("error");
    }
  }

  Client.Answer send(String method, String address, String json) {
    return via(address)
        .send(
            method,
            address,
            json.getBytes(StandardCharsets.UTF_8),
            "Cookie",
            cookieFor(address),
            "Content-Type",
            "application/json");
  }

  Client.Answer form(String address, Map<String, ?> fields) {
    return via(address).form(address, fields, "Cookie", cookieFor(address));
  }

  Client.Answer sessionOnly(String address) {
    return browser.get(address, "Cookie", cookie);
  }

  /** Opens a page with the requests of Vaadin's own client, and closes it again. */
  Page open(String address) throws IOException {
    List<String> parts = List.of((address.substring(1) + "?").split("\\?", -1));
    JsonNode config =
        remember(browser.get("/?v-r=init&location=" + parts.get(0) + "&query=", "Cookie", cookie))
            .expect(200)
            .get("appConfig");
    String target = "/?v-r=uidl&v-uiId=" + config.get("v-uiId");
    JsonNode key = config.at("/uidl/Vaadin-Security-Key");
    String changes =
        send(
                "POST",
                target,
                """
        {"csrfToken": %s, "syncId": 0, "clientId": 0, "rpc": [{"type": "event", "node": 1, "event": "ui-navigate",
        "data": {"route": "%s", "query": "%s", "appShellTitle": "", "historyState": {}, "trigger": ""}}]}
        """
                    .formatted(key, parts.get(0), parts.get(1)))
            .text();
    send(
        "POST",
        target,
        "{\"csrfToken\": %s, \"syncId\": 1, \"clientId\": 1, \"rpc\": [], \"UNLOAD\": true}"
            .formatted(key));
    return read(changes);
  }

  private static Page read(String content) throws IOException {
    JsonNode changes =
        new ObjectMapper().readTree(content.replace("for(;;);", "")).at("/0/changes");
    Map<Integer, String> texts = new HashMap<>();
    Set<Integer> tabNodes = new HashSet<>();
    for (JsonNode change : changes) {
      if (change.path("key").asText().equals("text")) {
        texts.put(change.get("node").asInt(), change.path("value").asText());
      } else if (change.path("value").asText().equals("vaadin-tab")) {
        tabNodes.add(change.get("node").asInt());
      }
    }
    Set<String> tabs = new HashSet<>();
    for (JsonNode change : changes) {
      if (tabNodes.contains(change.get("node").asInt())) {
        change.path("addNodes").forEach(child -> tabs.add(texts.get(child.asInt())));
      }
    }
    return new Page(content, Set.copyOf(texts.values()), tabs);
  }

  private String cookieFor(String address) {
    return address.startsWith(Api.V1) ? NO_SESSION : cookie;
  }

  private Client via(String address) {
    return address.startsWith(Api.V1) ? client : browser;
  }

  private Client.Answer remember(Client.Answer answer) {
    answer.headers().allValues("Set-Cookie").stream()
        .filter(each -> each.startsWith("JSESSIONID="))
        .forEach(each -> cookie = each.substring(0, each.indexOf(';')));
    return answer;
  }

  private static String root() {
    return TestServer.url("").replaceFirst("/$", "");
  }
}
