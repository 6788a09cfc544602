package org.keelmark.identity;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategy;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import java.util.List;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Establishes who is asking. What they may do is decided by the services. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {
  /** All that needs no sign-in, apart from Vaadin's own files and views marked anonymous. */
  private static final List<String> OPEN_PATHS =
      List.of(
          "/styles/**",
          "/bundle/**",
          "/icons/**",
          "/error",
          "/actuator/health/**",
          "/v3/api-docs/**",
          "/v3/api-docs.yaml",
          "/swagger-ui/**",
          "/swagger-ui.html");

  /** Spring Security holds its strategy statically, so all servers in a JVM must share one. */
  private static final SecurityContextHolderStrategy CONTEXTS =
      new VaadinAwareSecurityContextHolderStrategy();

  @Bean
  SecurityContextHolderStrategy securityContexts() {
    SecurityContextHolder.setContextHolderStrategy(CONTEXTS);
    return CONTEXTS;
  }

  @Bean
  PasswordEncoder passwordEncoder() {
    return PasswordEncoderFactories.createDelegatingPasswordEncoder();
  }

  @Bean
  @Order(1)
  SecurityFilterChain api(
      HttpSecurity http, Directory directory, Optional<Keycloak> keycloak, SecurityHeaders ours)
      throws Exception {
    BearerTokens tokens = new BearerTokens(directory, keycloak);
    return http.securityMatcher("/api/**")
        .csrf(csrf -> csrf.disable())
        .headers(headers -> headers.addHeaderWriter(ours))
        .sessionManagement(each -> each.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .oauth2ResourceServer(
            server ->
                server
                    .authenticationManagerResolver(request -> tokens)
                    .authenticationEntryPoint(tokens))
        .exceptionHandling(failures -> failures.authenticationEntryPoint(tokens))
        .build();
  }

  @Bean
  @Order(2)
  SecurityFilterChain pages(
      HttpSecurity http, Directory directory, Optional<Keycloak> keycloak, SecurityHeaders ours)
      throws Exception {
    RequestMatcher open =
        new OrRequestMatcher(
            OPEN_PATHS.stream()
                .<RequestMatcher>map(PathPatternRequestMatcher.withDefaults()::matcher)
                .toList());
    if (keycloak.isPresent()) {
      keycloak.get().addSignIn(http);
    }
    return http.authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers(open)
                    .permitAll()
                    .requestMatchers("/actuator/**")
                    .denyAll())
        .headers(headers -> headers.addHeaderWriter(ours))
        .addFilterAfter(new SessionCheck(directory, keycloak, open), HeaderWriterFilter.class)
        .formLogin(
            form ->
                form.loginPage("/login")
                    .failureHandler(
                        (request, response, failure) ->
                            response.sendRedirect(
                                request.getContextPath()
                                    + "/login?error"
                                    + (failure instanceof LockedException ? "=throttled" : ""))))
        .with(
            VaadinSecurityConfigurer.vaadin(),
            vaadin -> {
              vaadin.loginView("/login", "/login").anyRequest(any -> any.authenticated());
              keycloak.ifPresent(realm -> vaadin.logoutSuccessHandler(realm.signOut()));
            })
        .build();
  }
}
