package org.keelmark.workflow;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.camunda.bpm.engine.ManagementService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.ProcessEngineImpl;
import org.camunda.bpm.engine.impl.jobexecutor.NotifyAcquisitionRejectedJobsHandler;
import org.camunda.bpm.engine.spring.components.jobexecutor.SpringJobExecutor;
import org.camunda.bpm.spring.boot.starter.property.CamundaBpmProperties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.task.TaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Component;

/**
 * The job executor of one node among several. Its locks are short, so that a dead node's jobs soon
 * pass to another, and are renewed while a job runs, so that a long one is not taken away.
 */
@Component
@ConditionalOnBooleanProperty(name = "camunda.bpm.job-execution.enabled", matchIfMissing = true)
class RenewingJobExecutor extends SpringJobExecutor {
  private static final Logger LOG = LoggerFactory.getLogger(RenewingJobExecutor.class);
  private static final Duration REVIVAL = Duration.ofMinutes(5);

  private final JdbcTemplate jdbc;
  private final List<String> running = new CopyOnWriteArrayList<>();
  private final ThreadPoolTaskScheduler upkeep = new ThreadPoolTaskScheduler();
  private final List<Future<?>> chores = new ArrayList<>();

  RenewingJobExecutor(
      @Qualifier("camundaTaskExecutor") TaskExecutor threads,
      CamundaBpmProperties properties,
      JdbcTemplate jdbc) {
    this.jdbc = jdbc;
    setTaskExecutor(threads);
    setRejectedJobsHandler(new NotifyAcquisitionRejectedJobsHandler());
    setLockTimeInMillis(properties.getJobExecution().getLockTimeInMillis());
    setWaitTimeInMillis(properties.getJobExecution().getWaitTimeInMillis());
    setMaxWait(properties.getJobExecution().getMaxWait());
    upkeep.setThreadNamePrefix("job-upkeep");
    upkeep.setErrorHandler(
        failure -> LOG.warn("Could not look after the jobs: {}", failure.getMessage()));
  }

  @Override
  public Runnable getExecuteJobsRunnable(List<String> jobIds, ProcessEngineImpl engine) {
    List<String> ids = List.copyOf(jobIds);
    Runnable jobs = super.getExecuteJobsRunnable(jobIds, engine);
    return () -> {
      running.addAll(ids);
      try {
        jobs.run();
      } finally {
        ids.forEach(running::remove);
      }
    };
  }

  @Override
  protected void startExecutingJobs() {
    upkeep.initialize();
    chores.add(
        upkeep.scheduleWithFixedDelay(
            this::renewLocks, Duration.ofMillis(getLockTimeInMillis() / 4)));
    chores.add(upkeep.scheduleWithFixedDelay(this::reviveFailedJobs, REVIVAL));
    super.startExecutingJobs();
  }

  @Override
  protected void stopExecutingJobs() {
    super.stopExecutingJobs();
    chores.forEach(chore -> chore.cancel(false));
    upkeep.shutdown();
  }

  /** Plain SQL, because a new revision of the job's row would fail the job's own commit. */
  private void renewLocks() {
    Timestamp until = Timestamp.from(Instant.now().plusMillis(getLockTimeInMillis()));
    for (String id : running) {
      jdbc.update(
          "update act_ru_job set lock_exp_time_ = ? where id_ = ? and lock_owner_ is not null",
          until,
          id);
    }
  }

  /** An outage can outlast a job's retries, and the job must still run once it is over. */
  private void reviveFailedJobs() {
    for (ProcessEngine engine : getProcessEngines()) {
      ManagementService jobs = engine.getManagementService();
      jobs.createJobQuery()
          .noRetriesLeft()
          .list()
          .forEach(job -> jobs.setJobRetries(job.getId(), 1));
    }
  }
}
