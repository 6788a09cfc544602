package org.keelmark.workflow;

import java.util.concurrent.CompletableFuture;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSessionFactory;
import org.camunda.bpm.engine.impl.cfg.AbstractProcessEnginePlugin;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.StandaloneProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.db.sql.DbSqlSessionFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.PropertyResolver;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;
import org.springframework.stereotype.Component;

/**
 * Reads the engine's SQL statements while the other beans are made. That is most of the engine's
 * start, and needs only the kind of database.
 */
@Component
class EngineStatements extends AbstractProcessEnginePlugin implements BeanFactoryPostProcessor {
  private final CompletableFuture<SqlSessionFactory> statements = new CompletableFuture<>();

  /** The engine's own reader, with a data source that leads nowhere. */
  private static final class Reader extends StandaloneProcessEngineConfiguration {
    SqlSessionFactory read(String database) {
      setDatabaseType(database);
      setDataSource(new SimpleDriverDataSource());
      initTransactionFactory();
      initSqlSessionFactory();
      return getSqlSessionFactory();
    }
  }

  /** Spring calls this before it makes any ordinary bean. */
  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    String url =
        beans
            .getBean("environment", PropertyResolver.class)
            .getProperty("spring.datasource.url", "");
    String database =
        url.startsWith("jdbc:h2:") ? DbSqlSessionFactory.H2 : DbSqlSessionFactory.POSTGRES;
    Reader reader = new Reader();
    statements.completeAsync(
        () -> reader.read(database), new SimpleAsyncTaskExecutor("engine-start-"));
  }

  @Override
  public void preInit(ProcessEngineConfigurationImpl engine) {
    engine.setSqlSessionFactory(statements.join());
  }

  /** Gives them the engine's connections, which are those of the application's transactions. */
  @Override
  public void postInit(ProcessEngineConfigurationImpl engine) {
    Configuration mybatis = engine.getSqlSessionFactory().getConfiguration();
    mybatis.setEnvironment(
        new Environment("default", engine.getTransactionFactory(), engine.getDataSource()));
    mybatis.setDefaultStatementTimeout(engine.getJdbcStatementTimeout());
    mybatis.setDefaultExecutorType(
        engine.isJdbcBatchProcessing() ? ExecutorType.BATCH : ExecutorType.SIMPLE);
  }
}
