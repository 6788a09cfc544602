package org.keelmark.core.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.keelmark.core.Settings;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses an oversized request: from its announced length, before its body is read, or else as soon
 * as it has sent too much. Whatever is not an upload of files is read into memory, and so has a
 * lower limit, whichever type it claims.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class UploadLimitFilter extends OncePerRequestFilter {
  private final Settings settings;

  UploadLimitFilter(Settings settings) {
    this.settings = settings;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    long length = request.getContentLengthLong();
    boolean form = StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
    if (length > settings.uploadLimit().toBytes() + Api.ENVELOPE) {
      ProblemWriter.write(response, HttpStatus.PAYLOAD_TOO_LARGE, settings.tooLarge());
    } else if (form && Api.isFor(request)) {
      // The reader of the API's forms counts their files and texts itself.
      chain.doFilter(request, response);
    } else if (!form && length > LimitedBody.MOST_BYTES) {
      LimitedBody.refuse(response);
    } else {
      // The container spools a page's upload to disk, past this wrapper.
      new LimitedBody(request, response).passTo(chain);
    }
  }
}
