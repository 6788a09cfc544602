package org.keelmark.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an act was done to. */
public record Subject(UUID projectId, @Nullable UUID documentId, @Nullable UUID revisionId) {
  /** Acts on accounts and organisations have a chain of their own, under the nil UUID. */
  public static final Subject ACCOUNTS = project(new UUID(0, 0));

  public static Subject project(UUID projectId) {
    return new Subject(projectId, null, null);
  }
}
