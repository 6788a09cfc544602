package org.keelmark.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Calls the REST API as one account, over real HTTP. */
@SuppressWarnings("ArrayRecordComponent") // Uploads and answers are never compared.
public record Client(String base, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A file in a multipart form. */
  public record Upload(String name, byte[] content) {}

  /** What the server said. */
  public record Answer(int status, HttpHeaders headers, byte[] body) {
    public JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new AssertionError(status + " is not JSON: " + text(), e);
      }
    }

    public String text() {
      return new String(body, UTF_8);
    }

    /** The JSON of an answer that must have this status. */
    public JsonNode expect(int wanted) {
      assertThat(status).as(text()).isEqualTo(wanted);
      return json();
    }
  }

  /** An account of the {@link TestServer}; null for nobody. */
  public static Client of(String username) {
    return new Client(TestServer.url("api/v1"), username == null ? null : "demo-" + username);
  }

  public Answer get(String path, String... headers) {
    return send("GET", path, new byte[0], headers);
  }

  public Answer post(String path, String json) {
    return send("POST", path, json.getBytes(UTF_8), "Content-Type", "application/json");
  }

  /** Posts a multipart form. A value is an {@link Upload}, a list of values, or text. */
  public Answer form(String path, Map<String, ?> fields, String... headers) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    String boundary = UUID.randomUUID().toString();
    fields.forEach(
        (name, values) -> {
          for (Object value : values instanceof List<?> list ? list : List.of(values)) {
            String file =
                value instanceof Upload upload
                    ? "; filename=\"" + upload.name().replace("\"", "\\\"") + "\""
                    : "";
            body.writeBytes(
                "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(boundary, name, file)
                    .getBytes(UTF_8));
            body.writeBytes(
                value instanceof Upload upload
                    ? upload.content()
                    : value.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
          }
        });
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    String[] all =
        Stream.concat(
                Stream.of(headers),
                Stream.of("Content-Type", "multipart/form-data; boundary=" + boundary))
            .toArray(String[]::new);
    return send("POST", path, body.toByteArray(), all);
  }

  /** Headers are names and values in turn. */
  public Answer send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
