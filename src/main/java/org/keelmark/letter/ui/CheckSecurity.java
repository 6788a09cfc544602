package org.keelmark.letter.ui;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Opens the check page to everyone. It changes nothing and knows no user. */
@Configuration(proxyBeanMethods = false)
class CheckSecurity {
  @Bean
  @Order(0)
  SecurityFilterChain checkPageChain(HttpSecurity http) throws Exception {
    return http.securityMatcher("/check/*")
        .csrf(csrf -> csrf.disable())
        .requestCache(cache -> cache.disable())
        .sessionManagement(each -> each.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(
            headers ->
                headers
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
                    .contentSecurityPolicy(
                        policy -> policy.policyDirectives("default-src 'self'; script-src 'none'")))
        .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .build();
  }
}
