package org.keelmark.workflow;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.camunda.bpm.engine.ManagementService;
import org.camunda.bpm.engine.RepositoryService;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.runtime.Incident;
import org.camunda.bpm.engine.runtime.IncidentQuery;
import org.camunda.bpm.model.bpmn.instance.FlowElement;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.review.JobEngine;
import org.springframework.stereotype.Component;

/** The engine's failed jobs, of every process. */
@Component
class EngineJobs implements JobEngine {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^(?:Caused by: )?(?:[a-z]\\w*\\.)+(\\w+(?:Exception|Error))\\b");

  private final Engine engine;

  EngineJobs(Engine engine) {
    this.engine = engine;
  }

  @Override
  public Paged<FailedJob> failed(Paging paging) {
    List<FailedJob> jobs =
        incidents()
            .orderByIncidentTimestamp()
            .asc()
            .orderByIncidentId()
            .asc()
            .listPage(paging.offset(), paging.size())
            .stream()
            .map(this::describe)
            .toList();
    return new Paged<>(jobs, paging.page(), paging.size(), incidents().count());
  }

  @Override
  public boolean retry(String jobId) {
    ManagementService jobs = engine.get().getManagementService();
    if (jobs.createJobQuery().jobId(jobId).noRetriesLeft().count() == 0) {
      return false;
    }
    jobs.setJobRetries(1).jobId(jobId).dueDate(ClockUtil.now()).execute();
    return true;
  }

  private IncidentQuery incidents() {
    return engine
        .get()
        .getRuntimeService()
        .createIncidentQuery()
        .incidentType(Incident.FAILED_JOB_HANDLER_TYPE);
  }

  private FailedJob describe(Incident incident) {
    RepositoryService models = engine.get().getRepositoryService();
    String definition = incident.getProcessDefinitionId();
    String jobId = requireNonNullElse(incident.getConfiguration(), "");
    String process = "";
    String step = requireNonNullElse(incident.getActivityId(), "");
    if (definition != null) {
      process = requireNonNullElse(models.getProcessDefinition(definition).getName(), "");
      if (models.getBpmnModelInstance(definition).getModelElementById(step)
          instanceof FlowElement element) {
        step = requireNonNullElse(element.getName(), step);
      }
    }
    String trace =
        jobId.isEmpty()
            ? null
            : engine.get().getManagementService().getJobExceptionStacktrace(jobId);
    String cause =
        ERROR
            .matcher(requireNonNullElse(trace, ""))
            .results()
            .map(match -> match.group(1))
            .reduce((outer, inner) -> inner)
            .orElse("Unknown");
    return new FailedJob(jobId, process, step, incident.getIncidentTimestamp().toInstant(), cause);
  }
}
