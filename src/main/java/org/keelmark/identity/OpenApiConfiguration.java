package org.keelmark.identity;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.keelmark.core.Paging;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Tells OpenAPI of the bearer token and the paging that stand behind the routes' arguments. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
  static {
    SpringDocUtils.getConfig().addRequestWrapperToIgnore(Actor.class, Paging.class);
  }

  @Bean
  OpenAPI keelmarkApi() {
    return new OpenAPI()
        .info(
            new Info()
                .title("Keelmark")
                .version("1")
                .description("Ship plan approval. Errors are RFC 9457 problems."))
        .components(
            new Components()
                .addSecuritySchemes(
                    "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer")))
        .addSecurityItem(new SecurityRequirement().addList("token"));
  }

  @Bean
  OperationCustomizer pagingParameters() {
    return (operation, route) -> {
      if (List.of(route.getMethod().getParameterTypes()).contains(Paging.class)) {
        operation
            .addParametersItem(
                new QueryParameter().name("page").description("From 0").schema(new IntegerSchema()))
            .addParametersItem(
                new QueryParameter()
                    .name("size")
                    .description("200 by default, at most " + Paging.LARGEST)
                    .schema(new IntegerSchema()));
      }
      return operation;
    };
  }
}
