package org.keelmark.project;

import java.util.Map;
import java.util.TreeMap;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Choice;

/**
 * Where a project stands on a later instrument.
 *
 * @param reason the lead's, for setting it aside
 */
public record Stance(Kind kind, String reason) {
  static final Stance FOLLOWED = new Stance(Kind.FOLLOWED, "");
  static final Stance NOT_TAKEN_UP = new Stance(Kind.NOT_TAKEN_UP, "");

  /** Whether pre-checks run the instrument for the hulls that it binds. */
  public enum Kind implements Choice {
    FOLLOWED,
    /** The project was opened before Keelmark had the instrument. */
    NOT_TAKEN_UP,
    SET_ASIDE
  }

  public boolean isFollowed() {
    return kind == Kind.FOLLOWED;
  }

  /** By the ids of the instruments. */
  static Map<String, Stance> read(String json) {
    Map<String, Stance> stances = new TreeMap<>();
    Json.object(json)
        .forEach((id, each) -> stances.put(id, Json.read(Json.write(each), Stance.class)));
    return stances;
  }
}
