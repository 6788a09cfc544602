package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.security.MessageDigest;
import java.sql.Timestamp;
import java.time.Clock;
import org.keelmark.core.api.ProblemWriter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;

/** Figures for Prometheus, served only to the holder of {@code keelmark.metrics.token}. */
@Configuration(proxyBeanMethods = false)
class Monitoring {
  @Bean
  @Order(0)
  SecurityFilterChain metrics(HttpSecurity http, @Value("${keelmark.metrics.token:}") String token)
      throws Exception {
    byte[] expected = ("Bearer " + token).getBytes(UTF_8);
    AuthorizationManager<RequestAuthorizationContext> holder =
        (authentication, context) -> {
          String given = String.valueOf(context.getRequest().getHeader(HttpHeaders.AUTHORIZATION));
          return new AuthorizationDecision(
              !token.isBlank() && MessageDigest.isEqual(expected, given.getBytes(UTF_8)));
        };
    return http.securityMatcher("/actuator/prometheus")
        .sessionManagement(each -> each.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .authorizeHttpRequests(requests -> requests.anyRequest().access(holder))
        .exceptionHandling(
            failures ->
                failures.authenticationEntryPoint(
                    (request, response, failure) -> {
                      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                      ProblemWriter.write(
                          response,
                          HttpStatus.UNAUTHORIZED,
                          "Send the metrics token as Authorization: Bearer.");
                    }))
        .build();
  }

  @Bean
  MeterBinder backlog(ObjectProvider<JdbcClient> jdbc, Clock clock) {
    return meters -> {
      Gauge.builder(
              "keelmark.jobs.due",
              () ->
                  count(
                      jdbc,
                      "act_ru_job where retries_ > 0 and (duedate_ is null or duedate_ <= ? or exception_stack_id_ is not null)",
                      Timestamp.from(clock.instant())))
          .description("Timers and letters that are running, or waiting for their turn or a retry")
          .register(meters);
      Gauge.builder("keelmark.jobs.failed", () -> count(jdbc, "act_ru_job where retries_ = 0"))
          .description("Jobs that have used up their attempts")
          .register(meters);
      Gauge.builder("keelmark.tasks.open", () -> count(jdbc, "review_task where status = 'OPEN'"))
          .description("Reviews and verifications that are open")
          .register(meters);
    };
  }

  private static long count(ObjectProvider<JdbcClient> jdbc, String rows, Object... arguments) {
    return jdbc.getObject()
        .sql("select count(*) from " + rows)
        .params(arguments)
        .query(Long.class)
        .single();
  }
}
