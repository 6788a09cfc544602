package org.keelmark.review;

import java.time.Instant;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;

/** What the admin asks of the process engine about its background jobs. */
public interface JobEngine {
  /**
   * A job that has used up its attempts. It says nothing of its project.
   *
   * @param cause the kind of error alone, since an error's message may quote a project's content
   */
  record FailedJob(String id, String process, String step, Instant failedAt, String cause) {}

  /** The oldest first. */
  Paged<FailedJob> failed(Paging paging);

  /** Gives a failed job another attempt at once. False if there is no such failed job. */
  boolean retry(String jobId);
}
