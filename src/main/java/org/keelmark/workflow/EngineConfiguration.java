package org.keelmark.workflow;

import org.camunda.bpm.engine.impl.cfg.AbstractProcessEnginePlugin;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.ProcessEnginePlugin;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Fits the engine to Flyway's schema and to this product's small needs. */
@Configuration(proxyBeanMethods = false)
class EngineConfiguration {

  /** The engine starts only once Flyway has made its tables. */
  @Bean
  @DependsOnDatabaseInitialization
  ProcessEnginePlugin keelmarkEngine() {
    return new AbstractProcessEnginePlugin() {
      @Override
      public void preInit(ProcessEngineConfigurationImpl engine) {
        // The decision tables need only simple tests, which spares starting the full FEEL engine.
        engine.setDmnFeelEnableLegacyBehavior(true);
        engine.setCmmnEnabled(false);
        // The pauses between attempts start short, since most outages are.
        engine.setFailedJobRetryTimeCycle("PT2S,PT5S,PT10S,PT20S,PT30S,PT1M,PT1M,PT1M");
      }
    };
  }
}
