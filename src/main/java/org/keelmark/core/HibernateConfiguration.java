package org.keelmark.core;

import jakarta.persistence.ValidationMode;
import org.hibernate.cfg.AvailableSettings;
import org.springframework.boot.autoconfigure.orm.jpa.EntityManagerFactoryBuilderCustomizer;
import org.springframework.boot.autoconfigure.orm.jpa.HibernatePropertiesCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** Keeps Hibernate from holding up the start. */
@Configuration(proxyBeanMethods = false)
class HibernateConfiguration {
  /** It starts while the other beans are made. Spring waits for it before any request is taken. */
  @Bean
  EntityManagerFactoryBuilderCustomizer startInBackground() {
    return builder -> builder.setBootstrapExecutor(new SimpleAsyncTaskExecutor("hibernate-start-"));
  }

  /** Entities guard their own state, and carry no constraint annotations. */
  @Bean
  HibernatePropertiesCustomizer withoutBeanValidation() {
    return properties ->
        properties.put(AvailableSettings.JAKARTA_VALIDATION_MODE, ValidationMode.NONE);
  }
}
