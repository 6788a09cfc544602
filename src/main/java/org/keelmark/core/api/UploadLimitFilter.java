package org.keelmark.core.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.keelmark.core.Settings;
import org.keelmark.core.Texts;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses an oversized request from its announced length, before its body is read. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class UploadLimitFilter extends OncePerRequestFilter {
  /** A body that is not a file is read into memory. */
  private static final long LARGEST_JSON = 32 << 20;

  private final Settings settings;

  UploadLimitFilter(Settings settings) {
    this.settings = settings;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    long length = request.getContentLengthLong();
    boolean json = String.valueOf(request.getContentType()).startsWith("application/json");
    if (length > settings.uploadLimit().toBytes() + Api.ENVELOPE) {
      ProblemWriter.write(response, HttpStatus.PAYLOAD_TOO_LARGE, settings.tooLarge());
    } else if (json && length > LARGEST_JSON && request.getRequestURI().startsWith(Api.V1)) {
      String detail = "The body is larger than the limit of " + Texts.size(LARGEST_JSON) + ".";
      ProblemWriter.write(response, HttpStatus.PAYLOAD_TOO_LARGE, detail);
    } else {
      chain.doFilter(request, response);
    }
  }
}
