package org.keelmark.core;

import com.fasterxml.jackson.core.StreamReadConstraints;
import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
import org.springframework.stereotype.Component;

/** A body within the limit on bytes could still fill the heap, with millions of tiny values. */
@Component
class JsonLimits implements Jackson2ObjectMapperBuilderCustomizer {
  private static final long MOST_TOKENS = 2_000_000;

  @Override
  public void customize(Jackson2ObjectMapperBuilder builder) {
    builder.postConfigurer(
        mapper ->
            mapper
                .getFactory()
                .setStreamReadConstraints(
                    StreamReadConstraints.builder().maxTokenCount(MOST_TOKENS).build()));
  }
}
