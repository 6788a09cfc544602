package org.keelmark.identity;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Finds who is behind the request in hand. A session's account is read afresh each time, so a
 * changed role or a deactivation takes effect at once.
 */
@Component
public class CurrentActor implements HandlerMethodArgumentResolver, WebMvcConfigurer {
  private final Directory directory;

  CurrentActor(Directory directory) {
    this.directory = directory;
  }

  public Optional<Actor> find() {
    Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
    if (authentication != null && authentication.getPrincipal() instanceof Actor bearer) {
      return Optional.of(bearer);
    }
    return SignedIn.of(authentication).flatMap(directory::account).map(Account::actor);
  }

  /** Why someone whom Keycloak has signed in is given nothing, if that is so. */
  public Optional<String> refusal() {
    return KeycloakUser.of(SecurityContextHolder.getContext().getAuthentication())
        .flatMap(KeycloakUser::refusal);
  }

  public Actor get() {
    return find()
        .orElseThrow(
            () -> new RefusedException(HttpStatus.UNAUTHORIZED, "Sign in again to go on."));
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(this);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Actor.class;
  }

  @Override
  public Actor resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    return get();
  }
}
