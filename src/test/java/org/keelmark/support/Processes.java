package org.keelmark.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.camunda.bpm.engine.HistoryService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.history.HistoricActivityInstance;
import org.camunda.bpm.engine.runtime.Job;
import org.camunda.bpm.engine.runtime.ProcessInstance;
import org.camunda.bpm.engine.task.Task;

/** Looks into the real engine of the {@link TestServer}, and lets its timers and jobs fall due. */
public final class Processes {
  private Processes() {}

  public static ProcessEngine engine() {
    return TestServer.bean(ProcessEngine.class);
  }

  public static boolean isRunning(UUID key) {
    return instance(key) != null;
  }

  public static List<Task> tasks(UUID key) {
    return engine()
        .getTaskService()
        .createTaskQuery()
        .processInstanceBusinessKey(key.toString())
        .list();
  }

  /** The waiting jobs of one element of the diagram. */
  public static List<Job> jobs(UUID key, String activityId) {
    return engine()
        .getManagementService()
        .createJobQuery()
        .processInstanceId(instance(key).getId())
        .activityId(activityId)
        .list();
  }

  /** Runs the one waiting job of that element, as the job executor would. */
  public static void run(UUID key, String activityId) {
    List<Job> jobs = jobs(key, activityId);
    assertThat(jobs).as("jobs of " + activityId).hasSize(1);
    engine().getManagementService().executeJob(jobs.get(0).getId());
  }

  /** The elements that the entity's process has entered, in order. */
  public static List<String> path(UUID key) {
    HistoryService history = engine().getHistoryService();
    String id =
        history
            .createHistoricProcessInstanceQuery()
            .processInstanceBusinessKey(key.toString())
            .singleResult()
            .getId();
    return history
        .createHistoricActivityInstanceQuery()
        .processInstanceId(id)
        .orderPartiallyByOccurrence()
        .asc()
        .list()
        .stream()
        .map(HistoricActivityInstance::getActivityId)
        .toList();
  }

  private static ProcessInstance instance(UUID key) {
    return engine()
        .getRuntimeService()
        .createProcessInstanceQuery()
        .processInstanceBusinessKey(key.toString())
        .singleResult();
  }
}
