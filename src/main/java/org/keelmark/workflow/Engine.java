package org.keelmark.workflow;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.camunda.bpm.engine.OptimisticLockingException;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.RuntimeService;
import org.camunda.bpm.engine.runtime.ActivityInstance;
import org.camunda.bpm.engine.runtime.ProcessInstance;
import org.keelmark.core.RefusedException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The few engine calls that all of the processes share. A business key is an entity's id. */
@Component
class Engine {
  // The engine's beans call back into the services that use this one.
  private final ObjectProvider<ProcessEngine> provider;

  Engine(ObjectProvider<ProcessEngine> provider) {
    this.provider = provider;
  }

  ProcessEngine get() {
    return provider.getObject();
  }

  void start(String process, UUID key, Map<String, Object> variables) {
    get().getRuntimeService().startProcessInstanceByKey(process, key.toString(), variables);
  }

  boolean isRunning(UUID key) {
    return !instances(key).isEmpty();
  }

  /** Ends the entity's process wherever it stands. */
  void end(UUID key, String reason) {
    for (ProcessInstance instance : instances(key)) {
      guarded(() -> get().getRuntimeService().deleteProcessInstance(instance.getId(), reason));
    }
  }

  private List<ProcessInstance> instances(UUID key) {
    return get()
        .getRuntimeService()
        .createProcessInstanceQuery()
        .processInstanceBusinessKey(key.toString())
        .list();
  }

  void send(String message, UUID key) {
    guarded(() -> get().getRuntimeService().correlateMessage(message, key.toString()));
  }

  void complete(String taskId, Map<String, Object> variables) {
    guarded(() -> get().getTaskService().complete(taskId, variables));
  }

  /** Completes the one open task of this name in the entity's process. */
  void complete(UUID key, String taskName, Map<String, Object> variables) {
    String taskId =
        get()
            .getTaskService()
            .createTaskQuery()
            .processInstanceBusinessKey(key.toString())
            .taskDefinitionKey(taskName)
            .singleResult()
            .getId();
    complete(taskId, variables);
  }

  /** If the entity's process is in the activity, moves it back to the start; and says if it was. */
  boolean restartAt(String start, UUID key, String activity) {
    RuntimeService runtime = get().getRuntimeService();
    String instance =
        runtime
            .createProcessInstanceQuery()
            .processInstanceBusinessKey(key.toString())
            .singleResult()
            .getId();
    ActivityInstance[] running =
        runtime.getActivityInstance(instance).getActivityInstances(activity);
    if (running.length == 0) {
      return false;
    }
    // In this order, since a process with nothing left to do would end.
    guarded(
        () ->
            runtime
                .createProcessInstanceModification(instance)
                .startBeforeActivity(start)
                .cancelActivityInstance(running[0].getId())
                .execute());
    return true;
  }

  /** A timer can fall due in the very moment of a user's act; the act is then to be repeated. */
  private static void guarded(Runnable command) {
    try {
      command.run();
    } catch (OptimisticLockingException e) {
      throw RefusedException.conflict(
          "The process moved on at the same moment. Nothing was changed; try again.");
    }
  }
}
