package org.keelmark.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.RuntimeService;
import org.camunda.bpm.engine.history.HistoricActivityInstance;
import org.camunda.bpm.engine.history.HistoricProcessInstance;
import org.camunda.bpm.engine.runtime.ActivityInstance;
import org.camunda.bpm.engine.runtime.Incident;
import org.camunda.bpm.engine.runtime.TransitionInstance;
import org.jspecify.annotations.Nullable;
import org.keelmark.review.ReviewEngine;
import org.keelmark.review.VerificationRequired;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.ReviewOvertaken;
import org.keelmark.submission.RevisionReopened;
import org.keelmark.submission.RevisionSubmitted;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Drives {@code revision.bpmn}. */
@Component
class RevisionProcess implements ReviewEngine {
  private final Engine engine;

  RevisionProcess(Engine engine) {
    this.engine = engine;
  }

  @EventListener
  void on(RevisionSubmitted submitted) {
    engine.start(
        "revision",
        submitted.revisionId(),
        Map.of(
            "revisionId", submitted.revisionId().toString(),
            "purpose", submitted.purpose().id(),
            "subjects", submitted.subjects().stream().map(Discipline::id).collect(joining(","))));
  }

  /** The first process may still wait to print its letter, which {@code signing.bpmn} then does. */
  @EventListener
  void on(RevisionReopened reopened) {
    if (engine.isRunning(reopened.revisionId())) {
      engine.end(reopened.revisionId(), "Reopened");
      engine
          .get()
          .getRuntimeService()
          .startProcessInstanceByKey(
              "signing", Map.of("revisionId", reopened.revisionId().toString()));
    }
    engine
        .get()
        .getRuntimeService()
        .startProcessInstanceByMessage(
            "DecisionReopened",
            reopened.revisionId().toString(),
            Map.of(
                "revisionId", reopened.revisionId().toString(),
                "purpose", reopened.purpose().id(),
                "subjects", reopened.subjects().stream().map(Discipline::id).collect(joining(",")),
                "verdict",
                    Optional.ofNullable(reopened.verdict()).map(Verdict::id).orElse("none")));
    on(new VerificationRequired(reopened.revisionId()));
  }

  @EventListener
  void on(VerificationRequired required) {
    RuntimeService runtime = engine.get().getRuntimeService();
    String instance =
        runtime
            .createProcessInstanceQuery()
            .processInstanceBusinessKey(required.revisionId().toString())
            .singleResult()
            .getId();
    runtime.setVariable(instance, "verification", true);
  }

  @EventListener
  void on(ReviewOvertaken overtaken) {
    engine.send("ReviewOvertaken", overtaken.revisionId());
  }

  @Override
  public void assign(String taskId, @Nullable UUID accountId) {
    engine
        .get()
        .getTaskService()
        .setAssignee(taskId, accountId == null ? null : accountId.toString());
  }

  @Override
  public void completeReview(String taskId) {
    engine.complete(taskId, Map.of());
  }

  @Override
  public void completeVerification(String taskId, boolean agreed) {
    engine.complete(taskId, Map.of("agreed", agreed));
  }

  @Override
  public void decisionChanged(UUID revisionId) {
    // Only the verification listens for the message.
    if (!engine.restartAt("toReview", revisionId, "review#multiInstanceBody")) {
      engine.send("DecisionChanged", revisionId);
    }
  }

  @Override
  public Optional<Progress> progress(UUID revisionId) {
    return engine
        .get()
        .getHistoryService()
        .createHistoricProcessInstanceQuery()
        .processInstanceBusinessKey(revisionId.toString())
        .orderByProcessInstanceStartTime()
        .desc()
        .listPage(0, 1)
        .stream()
        .findFirst()
        .map(this::progress);
  }

  private Progress progress(HistoricProcessInstance instance) {
    ProcessEngine camunda = engine.get();
    Set<String> done =
        camunda
            .getHistoryService()
            .createHistoricActivityInstanceQuery()
            .processInstanceId(instance.getId())
            .finished()
            .list()
            .stream()
            .filter(activity -> !activity.isCanceled())
            .map(HistoricActivityInstance::getActivityId)
            .collect(toSet());
    Set<String> active = new HashSet<>();
    ActivityInstance running = camunda.getRuntimeService().getActivityInstance(instance.getId());
    if (running != null) {
      collect(running, active);
    }
    Set<String> failed =
        camunda
            .getRuntimeService()
            .createIncidentQuery()
            .processInstanceId(instance.getId())
            .list()
            .stream()
            .map(Incident::getActivityId)
            .collect(toSet());
    try (InputStream model =
        camunda.getRepositoryService().getProcessModel(instance.getProcessDefinitionId())) {
      return new Progress(new String(model.readAllBytes(), UTF_8), active, done, failed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void collect(ActivityInstance scope, Set<String> active) {
    for (TransitionInstance waiting : scope.getChildTransitionInstances()) {
      active.add(waiting.getActivityId());
    }
    for (ActivityInstance child : scope.getChildActivityInstances()) {
      if (!child.getActivityType().equals("multiInstanceBody")) {
        active.add(child.getActivityId());
      }
      collect(child, active);
    }
  }
}
