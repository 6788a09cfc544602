package org.keelmark.submission;

import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets a program send a submission again when it did not hear the answer. */
@Service
@Transactional
public class RepeatableSubmissions {
  private final Database db;
  private final ProjectAccess access;

  RepeatableSubmissions(Database db, ProjectAccess access) {
    this.db = db;
    this.access = access;
  }

  /**
   * Submits, unless this account has done so under this key; then it gives that revision.
   *
   * @param request all that the submission holds, to tell a repeat from a reused key
   */
  public Revision once(
      Actor actor, UUID projectId, String key, Object request, Supplier<Revision> submit) {
    access.lock(actor, projectId);
    String id = Hashes.sha256(actor.id() + Texts.line(key, "Idempotency-Key"));
    String fingerprint = Hashes.sha256(projectId + Json.write(request));
    Optional<RequestKey> used = db.find(RequestKey.class, id);
    if (used.isPresent()) {
      return db.get(Revision.class, used.get().repeatedBy(fingerprint));
    }
    Revision revision = submit.get();
    db.add(new RequestKey(id, fingerprint, revision.id()));
    return revision;
  }
}
