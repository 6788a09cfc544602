package org.keelmark.precheck;

import jakarta.persistence.Entity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Stored;
import org.keelmark.datasheet.Json;

/** What an organisation has answered about its tables. */
@Entity
class YardAnswers extends Stored {
  private static final int MOST = 2000;
  private static final int LONGEST = 1000;

  @SuppressWarnings("UnusedVariable") // Queries read it.
  private UUID organisationId;

  private String answers = "{}";

  protected YardAnswers() {}

  YardAnswers(UUID organisationId) {
    this.organisationId = organisationId;
  }

  Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>();
    Json.object(answers).forEach((id, value) -> all.put(id, value.toString()));
    return all;
  }

  /** The oldest make room for the newest. */
  void add(Map<String, String> more) {
    Map<String, String> all = all();
    more.forEach(
        (id, value) -> {
          // One that is too long to be a heading's or a word's serves its own file alone.
          if (id.length() + value.length() <= LONGEST) {
            all.put(id, value);
          }
        });
    List.copyOf(all.keySet()).subList(0, Math.max(0, all.size() - MOST)).forEach(all::remove);
    answers = Json.write(all);
  }
}
