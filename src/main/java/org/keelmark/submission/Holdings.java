package org.keelmark.submission;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * A requirement keeps a document that was sent for it. These are the only ways in which it lets go.
 */
@Service
@Transactional
public class Holdings {
  private final ProjectAccess access;
  private final Register register;
  private final Revisions revisions;
  private final AuditTrail audit;

  Holdings(ProjectAccess access, Register register, Revisions revisions, AuditTrail audit) {
    this.access = access;
    this.register = register;
    this.revisions = revisions;
    this.audit = audit;
  }

  /** A lead finds that the requirement does not need the document. */
  public void release(Actor actor, UUID entryId, UUID documentId, @Nullable String reason) {
    RegisterEntry entry = access.lock(actor, RegisterEntry.class, entryId);
    actor.require("release a document from a requirement", Role.LEAD);
    String why = Texts.paragraphs(reason, "The reason");
    List<Revision> keepers =
        revisions.ofDocument(actor, documentId).stream()
            .filter(each -> each.keptBy().contains(entryId))
            .toList();
    if (keepers.isEmpty()) {
      throw RefusedException.conflict(entry.title() + " does not keep this document.");
    }
    keepers.forEach(each -> each.release(List.of(entryId)));
    audit.record(
        actor.person(),
        keepers.get(0).subject(),
        "requirement.released",
        Audience.EVERYONE,
        "Released %s from the requirement \"%s\": %s"
            .formatted(keepers.get(0).number(), entry.title(), why));
  }

  /**
   * A proposal that nobody decided on ends with its revision, unless the requirement has other
   * documents or a waiver, by which it would then count as met.
   */
  void lapse(Revision ended) {
    if (!ended.wasDecided()) {
      Set<UUID> shared =
          revisions.history(ended.projectId()).stream()
              .filter(other -> !other.documentId().equals(ended.documentId()))
              .flatMap(other -> other.keptBy().stream())
              .collect(toSet());
      ended.release(
          register.named(ended.projectId(), ended.keptBy()).stream()
              .filter(entry -> entry.waiver().isEmpty() && !shared.contains(entry.id()))
              .map(RegisterEntry::id)
              .toList());
    }
  }
}
