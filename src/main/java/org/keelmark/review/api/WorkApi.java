package org.keelmark.review.api;

import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.FailedJobs;
import org.keelmark.review.Inbox;
import org.keelmark.review.JobEngine;
import org.keelmark.review.Workload;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Who holds a task, the lead's figures, and the admin's failed jobs. */
@RestController
@RequestMapping(Api.V1)
class WorkApi {
  record Reassignment(UUID accountId) {}

  private final Inbox inbox;
  private final Workload workload;
  private final FailedJobs jobs;

  WorkApi(Inbox inbox, Workload workload, FailedJobs jobs) {
    this.inbox = inbox;
    this.workload = workload;
    this.jobs = jobs;
  }

  @PostMapping("/tasks/{id}/claim")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void claim(Actor actor, @PathVariable UUID id) {
    inbox.claim(actor, id);
  }

  @PostMapping("/tasks/{id}/release")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void release(Actor actor, @PathVariable UUID id) {
    inbox.release(actor, id);
  }

  @GetMapping("/tasks/{id}/candidates")
  Paged<Person> candidates(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(inbox.candidates(actor, id));
  }

  @PostMapping("/tasks/{id}/reassignment")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void reassign(Actor actor, @PathVariable UUID id, @RequestBody Reassignment body) {
    inbox.reassign(actor, id, Texts.given(body.accountId(), "accountId"));
  }

  @GetMapping("/workload")
  Workload.Summary workload(Actor actor) {
    return workload.summary(actor);
  }

  @GetMapping("/workload/late")
  Paged<TasksApi.TaskJson> late(Actor actor, Paging paging) {
    return workload.late(actor, paging).map(item -> TasksApi.json(actor, item));
  }

  @GetMapping("/failed-jobs")
  Paged<JobEngine.FailedJob> failedJobs(Actor actor, Paging paging) {
    return jobs.list(actor, paging);
  }

  @PostMapping("/failed-jobs/{id}/retry")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void retry(Actor actor, @PathVariable String id) {
    jobs.retry(actor, id);
  }
}
