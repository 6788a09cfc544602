package org.keelmark.review;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The society's stock of standard texts. A comment takes a copy, so it never changes with them. */
@Service
@Transactional
public class StandardTexts {
  private final Database db;

  StandardTexts(Database db) {
    this.db = db;
  }

  @Transactional(readOnly = true)
  public List<StandardText> all(Actor actor) {
    authorise(actor);
    return db.list(StandardText.class, "from StandardText order by text, clause");
  }

  /** Keeps the text, unless it is there already. */
  public StandardText add(Actor actor, @Nullable String text, @Nullable String clause) {
    authorise(actor);
    StandardText entered = new StandardText(text, clause, actor.person());
    return db.first(
            StandardText.class,
            "from StandardText where text = ?1 and clause = ?2",
            entered.text(),
            entered.clause())
        .orElseGet(() -> db.add(entered));
  }

  public void remove(Actor actor, UUID id) {
    authorise(actor);
    StandardText text = db.get(StandardText.class, id);
    if (!text.isRemovableBy(actor)) {
      throw RefusedException.forbidden("Only its author or a lead may remove a standard text.");
    }
    db.remove(text);
  }

  private static void authorise(Actor actor) {
    actor.require("use standard texts", Role.SURVEYOR, Role.LEAD);
  }
}
