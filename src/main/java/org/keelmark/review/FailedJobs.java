package org.keelmark.review;

import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets the admin see and retry the background steps that failed. */
@Service
@Transactional
public class FailedJobs {
  private final JobEngine engine;

  FailedJobs(JobEngine engine) {
    this.engine = engine;
  }

  public Paged<JobEngine.FailedJob> list(Actor actor, Paging paging) {
    actor.require("see failed jobs", Role.ADMIN);
    return engine.failed(paging);
  }

  public void retry(Actor actor, String jobId) {
    actor.require("retry a job", Role.ADMIN);
    if (!engine.retry(jobId)) {
      throw RefusedException.conflict(
          "This job is not among the failed ones; it may have been retried already.");
    }
  }
}
