package org.keelmark.identity;

import jakarta.persistence.Embeddable;
import java.util.UUID;

/** Someone named in a record, with the name that they had at the time. */
@Embeddable
public record Person(UUID id, String name) {
  /** Stands for the process engine and its timers. */
  public static final Person SYSTEM = new Person(new UUID(0, 0), "Keelmark");

  public boolean is(Actor actor) {
    return id.equals(actor.id());
  }
}
