package org.keelmark.presence;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.ProjectChanged;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the visits. One whose tab or node has died lapses when its heartbeats stop. */
@Service
@Transactional
public class Presence {
  /** Three of the browser's heartbeats. */
  private static final Duration LAPSE = Duration.ofMinutes(3);

  private final Database db;
  private final Revisions revisions;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Presence(Database db, Revisions revisions, ApplicationEventPublisher events, Clock clock) {
    this.db = db;
    this.revisions = revisions;
    this.events = events;
    this.clock = clock;
  }

  public Visit arrive(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    db.update(
        "delete Visit where revisionId = ?1 and seenAt < ?2",
        revisionId,
        clock.instant().minus(Duration.ofDays(1)));
    events.publishEvent(new ProjectChanged(revision.projectId()));
    return db.add(new Visit(revision, actor.person(), clock.instant()));
  }

  public void stay(Visit visit) {
    db.update("update Visit set seenAt = ?2 where id = ?1", visit.id(), clock.instant());
  }

  public void leave(Visit visit) {
    db.update("delete Visit where id = ?1", visit.id());
    events.publishEvent(new ProjectChanged(visit.projectId()));
  }

  /** The names of the others who have the revision open. */
  @Transactional(readOnly = true)
  public List<String> others(Actor actor, UUID revisionId) {
    return db.list(
        String.class,
        "select distinct visitor.name from Visit where revisionId = ?1 and visitor.id <> ?2 and seenAt > ?3 order by 1",
        revisions.submitted(actor, revisionId).id(),
        actor.id(),
        clock.instant().minus(LAPSE));
  }
}
