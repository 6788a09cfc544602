package org.keelmark.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an act was done to. */
public record Subject(UUID projectId, @Nullable UUID documentId, @Nullable UUID revisionId) {
  public static Subject project(UUID projectId) {
    return new Subject(projectId, null, null);
  }
}
