package org.keelmark.operations;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/** Puts {@link SingleWriter} before every use of an H2 database. */
@Component
class H2Guard implements BeanPostProcessor {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return bean instanceof HikariDataSource pool && !Schema.isPostgres(pool.getJdbcUrl())
        ? new SingleWriter(pool, PATIENCE)
        : bean;
  }
}
