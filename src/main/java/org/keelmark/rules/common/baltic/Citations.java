package org.keelmark.rules.common.baltic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.keelmark.rules.Check;

/** One book's clauses and readings for the checks that shared code makes. */
public final class Citations {
  private final Map<String, Check> byId = new LinkedHashMap<>();

  public Citations(Check... checks) {
    for (Check check : checks) {
      byId.put(check.id(), check);
    }
  }

  /** These citations, with some replaced. */
  public Citations but(Check... others) {
    return new Citations(Stream.concat(all().stream(), Stream.of(others)).toArray(Check[]::new));
  }

  public Check of(Check shared) {
    return Objects.requireNonNull(byId.get(shared.id()), shared.id());
  }

  public List<Check> all() {
    return List.copyOf(byId.values());
  }
}
