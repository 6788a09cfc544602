package org.keelmark.project;

import java.util.Optional;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.FrameTable;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each project's frame table, by which frame numbers in a yard's files become metres. */
@Service
@Transactional
public class FrameTables {
  private static final String CHANGED = "project.frames";

  private final Database db;
  private final ProjectAccess access;
  private final AuditTrail audit;

  FrameTables(Database db, ProjectAccess access, AuditTrail audit) {
    this.db = db;
    this.access = access;
    this.audit = audit;
  }

  @Transactional(readOnly = true)
  public Optional<FrameTable> of(Actor actor, UUID projectId) {
    return stored(access.read(actor, projectId)).map(FrameSpacings::table);
  }

  /** The yard that builds the ship keeps it. A supplier only uses it. */
  @Transactional(readOnly = true)
  public boolean maySet(Actor actor, UUID projectId) {
    return access.read(actor, projectId).isBuiltBy(actor) && actor.is(Role.YARD);
  }

  /** Figures that were derived from an earlier table stay as they are. */
  public void set(Actor actor, UUID projectId, String spacings) {
    Project project = access.lock(actor, projectId);
    if (!maySet(actor, projectId)) {
      throw RefusedException.forbidden(
          "Only the yard that builds the ship may change its frame table.");
    }
    FrameTable table = FrameTable.parse(spacings);
    Optional<FrameSpacings> old = stored(project);
    if (old.filter(each -> each.table().toString().equals(table.toString())).isEmpty()) {
      old.orElseGet(() -> db.add(new FrameSpacings(projectId))).change(table);
      audit.record(
          actor.person(),
          project.subject(),
          CHANGED,
          Audience.EVERYONE,
          "Set the frame table to \"" + table + "\".");
    }
  }

  private Optional<FrameSpacings> stored(Project project) {
    return db.first(FrameSpacings.class, "from FrameSpacings where projectId = ?1", project.id());
  }
}
