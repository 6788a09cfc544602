package org.keelmark.review;

import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the review asks of the process engine. Each call joins the caller's transaction. */
public interface ReviewEngine {

  /** Where a revision's process stands, by the ids of its diagram. */
  record Progress(String bpmn, Set<String> active, Set<String> done, Set<String> failed) {}

  void assign(String taskId, @Nullable UUID accountId);

  void completeReview(String taskId);

  void completeVerification(String taskId, boolean agreed);

  /** Ends the open tasks, and opens every review again. */
  void decisionChanged(UUID revisionId);

  Optional<Progress> progress(UUID revisionId);
}
