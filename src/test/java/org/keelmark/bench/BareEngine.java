package org.keelmark.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.TaskService;
import org.camunda.bpm.engine.delegate.DelegateTask;
import org.camunda.bpm.engine.impl.cfg.StandaloneProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.persistence.StrongUuidGenerator;

/** Camunda alone, with the product's models, settings and connection pool, and empty steps. */
final class BareEngine {
  /** Stands in for the product's steps. */
  @SuppressWarnings("unused") // The model calls these by their signatures.
  public static final class EmptySteps {
    public String precheck(String id) {
      return "none";
    }

    public Date inDays(long days) {
      return Date.from(Instant.now().plus(Duration.ofDays(days)));
    }

    public void reviewOpened(DelegateTask task, String id, String discipline, long days) {}

    public void verificationOpened(DelegateTask task, String id, long days) {}

    public String issue(String id) {
      return "approved";
    }
  }

  private final ProcessEngine engine;

  /** It shares the tables, and so the deployed models, of the engine that runs on {@code pool}. */
  BareEngine(DataSource pool) {
    StandaloneProcessEngineConfiguration settings = new StandaloneProcessEngineConfiguration();
    settings
        .setProcessEngineName("bare")
        .setDataSource(pool)
        .setHistory("activity")
        .setJobExecutorActivate(false);
    settings.setBeans(Map.of("revisionSteps", new EmptySteps()));
    settings.setIdGenerator(new StrongUuidGenerator());
    settings.setDmnFeelEnableLegacyBehavior(true).setMetricsEnabled(false);
    engine = settings.buildProcessEngine();
  }

  void submitDecideAndVerify() {
    String id = UUID.randomUUID().toString();
    String instance =
        engine
            .getRuntimeService()
            .startProcessInstanceByKey(
                "revision", id, Map.of("revisionId", id, "purpose", "approval", "subjects", "hull"))
            .getId();
    complete(instance, Map.of());
    complete(instance, Map.of("agreed", true));
  }

  private void complete(String instance, Map<String, Object> variables) {
    TaskService tasks = engine.getTaskService();
    tasks.complete(
        tasks.createTaskQuery().processInstanceId(instance).singleResult().getId(), variables);
  }
}
