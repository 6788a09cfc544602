package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;

class BodyLimitTest {
  private static final int LIMIT = 32 << 20;

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/merge-patch+json", "Application/JSON"})
  void anAnnouncedBodyIsRefusedUnread(String type) throws IOException {
    int port = URI.create(TestServer.url("")).getPort();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(60_000);
      String head =
          "POST /api/v1/projects HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer demo-lead\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n";
      socket.getOutputStream().write(head.formatted(type, LIMIT + 1).getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("413");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POST, /standard-texts, application/json",
    "POST, /standard-texts, application/vnd.yard+json",
    "PUT, /letterhead, application/x-www-form-urlencoded"
  })
  void aChunkedBodyIsRefusedAtTheLimit(String method, String path, String type) throws Exception {
    HttpResponse<String> answer = chunked(method, path, type, LIMIT);
    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(answer.body()).contains("larger than the limit of 32 MB").endsWith("}");
  }

  @Test
  void aChunkedBodyWithinItIsRead() throws Exception {
    HttpResponse<String> answer = chunked("POST", "/standard-texts", "application/json", 1 << 20);
    assertThat(answer.statusCode()).isEqualTo(422);
    assertThat(answer.body()).contains("The text is missing");
  }

  @Test
  void millionsOfTinyValuesAreRefused() {
    String rows = "[" + "{},".repeat(5_000_000) + "{}]";
    assertThat(
            Client.of("yard")
                .post("/calculators/intlreg-baltic-hull/check", "{\"plates\": " + rows + "}")
                .expect(422)
                .path("detail")
                .asText())
        .contains("which is the limit");
    assertThat(Client.of("lead").post("/projects", "{\"hulls\": " + rows + "}").status())
        .isIn(400, 413);
  }

  private static HttpResponse<String> chunked(String method, String path, String type, int blanks)
      throws IOException, InterruptedException {
    byte[] body = ("{\"text\": " + " ".repeat(blanks) + "\"\"}").getBytes(UTF_8);
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .send(
            HttpRequest.newBuilder(URI.create(TestServer.url("api/v1" + path)))
                .header("Authorization", "Bearer demo-lead")
                .header("Content-Type", type)
                .method(
                    method,
                    HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }
}
