package org.keelmark.core;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An entity with a random id, which tells nothing about its neighbours. */
@MappedSuperclass
public abstract class Stored {
  @Id private UUID id = UUID.randomUUID();

  public UUID id() {
    return id;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Stored stored && id().equals(stored.id());
  }

  @Override
  public final int hashCode() {
    return id().hashCode();
  }
}
