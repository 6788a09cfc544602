package org.keelmark.precheck;

import java.util.Map;
import java.util.Optional;
import org.keelmark.core.Database;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps a yard's answers about its columns, units and words for its next file. */
@Service
@Transactional
public class RememberedAnswers {
  private final Database db;

  RememberedAnswers(Database db) {
    this.db = db;
  }

  @Transactional(readOnly = true)
  public ReadOptions of(Actor actor) {
    return ReadOptions.NONE.withAnswers(stored(actor).map(YardAnswers::all).orElse(Map.of()));
  }

  public void remember(Actor actor, ReadOptions options) {
    if (!of(actor).habits().entrySet().containsAll(options.habits().entrySet())) {
      db.lockRow(Organisation.class, actor.organisationId());
      Optional<YardAnswers> old = stored(actor);
      old.ifPresent(db::refresh);
      old.orElseGet(() -> db.add(new YardAnswers(actor.organisationId()))).add(options.habits());
    }
  }

  public void forget(Actor actor) {
    db.lockRow(Organisation.class, actor.organisationId());
    stored(actor).ifPresent(db::remove);
  }

  private Optional<YardAnswers> stored(Actor actor) {
    return db.first(
        YardAnswers.class, "from YardAnswers where organisationId = ?1", actor.organisationId());
  }
}
