package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Outage;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.core.api.Api;
import org.keelmark.core.api.ProblemWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * The outermost answer to a failure that nothing else dealt with, including one while a token or a
 * session is being checked: a problem on the API, and a plain page elsewhere.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 5)
class FailureFilter extends OncePerRequestFilter {
  private static final Logger LOG = LoggerFactory.getLogger(FailureFilter.class);
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Keelmark</title>
      <body style="font: 16px/1.5 system-ui, sans-serif; max-width: 36em; margin: 15vh auto; padding: 0 1em">
      <h1 style="font-size: 1.4em">Keelmark cannot answer just now</h1>
      <p>%s</p>
      <p><a href="">Try again</a></p>
      """;

  private final Settings settings;
  private final MeterRegistry meters;

  FailureFilter(Settings settings, MeterRegistry meters) {
    this.settings = settings;
    this.meters = meters;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      chain.doFilter(request, Api.isFor(request) ? new ErrorsAsProblems(response) : response);
    } catch (ServletException | IOException | RuntimeException failure) {
      if (response.isCommitted()) {
        // Only a broken connection can now tell the client that the answer is incomplete.
        throw failure;
      }
      answer(request, response, failure);
    }
  }

  private void answer(HttpServletRequest request, HttpServletResponse response, Exception failure)
      throws IOException {
    Optional<Outage> outage = Outage.behind(failure);
    HttpStatus status = outage.map(Outage::status).orElse(HttpStatus.INTERNAL_SERVER_ERROR);
    String detail;
    response.reset();
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    // Addresses can hold secrets, such as an invitation's, so only the route's pattern is logged.
    Object route =
        requireNonNullElse(
            request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "request");
    if (outage.isPresent()) {
      detail = outage.get().message();
      LOG.warn(
          "{} {} met an outage: {}",
          request.getMethod(),
          route,
          NestedExceptionUtils.getMostSpecificCause(failure).toString());
      response.setHeader(HttpHeaders.RETRY_AFTER, "10");
      discardBody(request);
    } else {
      String reference = UUID.randomUUID().toString().substring(0, 8);
      detail = "Something went wrong on the server. Its log has the cause under " + reference + ".";
      LOG.error("{} {} failed ({})", request.getMethod(), route, reference, failure);
    }
    meters.counter("keelmark.failures", "status", String.valueOf(status.value())).increment();
    if (Api.isFor(request)) {
      ProblemWriter.write(response, status, detail);
    } else {
      response.setStatus(status.value());
      response.setContentType("text/html;charset=UTF-8");
      response.getOutputStream().write(PAGE.formatted(detail).getBytes(UTF_8));
    }
  }

  /** Many clients read no answer until they have sent all of their upload. */
  private void discardBody(HttpServletRequest request) {
    try {
      IOUtils.skip(request.getInputStream(), settings.uploadLimit().toBytes());
    } catch (IOException | IllegalStateException e) {
      LOG.debug("The rest of the request could not be read", e);
    }
  }

  /** Turns the container's error pages, as for an unknown path or method, into problems. */
  private static final class ErrorsAsProblems extends HttpServletResponseWrapper {
    ErrorsAsProblems(HttpServletResponse response) {
      super(response);
    }

    @Override
    public void sendError(int code) throws IOException {
      sendError(code, null);
    }

    @Override
    public void sendError(int code, @Nullable String message) throws IOException {
      HttpStatus status = HttpStatus.valueOf(code);
      String detail =
          status == HttpStatus.NOT_FOUND ? RefusedException.notFound().getMessage() : message;
      resetBuffer();
      ProblemWriter.write(
          this, status, requireNonNullElse(detail, "The request cannot be taken as it is."));
      flushBuffer();
    }
  }
}
