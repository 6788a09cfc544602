package org.keelmark.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.keelmark.datasheet.Json;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Writes a problem from a filter, where no route has been reached yet. */
public final class ProblemWriter {
  private ProblemWriter() {}

  public static void write(HttpServletResponse response, HttpStatus status, String detail)
      throws IOException {
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    Map<String, Object> problem =
        Map.of(
            "type",
            "about:blank",
            "title",
            status.getReasonPhrase(),
            "status",
            status.value(),
            "detail",
            detail);
    response.getOutputStream().write(Json.write(problem).getBytes(UTF_8));
  }
}
