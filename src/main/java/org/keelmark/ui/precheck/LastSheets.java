package org.keelmark.ui.precheck;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.identity.Actor;
import org.springframework.stereotype.Component;

/**
 * The datasheet that each recent user last edited outside any project. It is kept in this node's
 * memory, so that it outlives a session that went idle.
 */
@Component
class LastSheets {
  private static final int USERS = 100;

  private record Last(String calculator, Worksheet sheet) {}

  private final Map<UUID, Last> sheets = new LinkedHashMap<>();

  synchronized void keep(Actor actor, String calculator, Worksheet sheet) {
    sheets.remove(actor.id());
    sheets.put(actor.id(), new Last(calculator, sheet));
    if (sheets.size() > USERS) {
      sheets.remove(sheets.keySet().iterator().next());
    }
  }

  synchronized Optional<Worksheet> of(Actor actor, String calculator) {
    return Optional.ofNullable(sheets.get(actor.id()))
        .filter(last -> last.calculator().equals(calculator))
        .map(Last::sheet);
  }
}
