package org.keelmark.project;

import org.keelmark.rules.register.Catalogue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

/** The catalogue loads every calculator, so it waits until someone opens it. */
@Configuration(proxyBeanMethods = false)
class CatalogueConfiguration {
  @Bean
  @Lazy
  Catalogue catalogue(RuleBooks books) {
    return new Catalogue(books.all());
  }
}
