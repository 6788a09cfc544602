package org.keelmark.impact;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.keelmark.core.Database;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;

/** A revision that is approved or under review, with its datasheets. Never a draft. */
record Current(Revision revision, List<RevisionSheet> sheets) {
  /** By drawing number, and the newest first. */
  static List<Current> of(Database db, UUID projectId) {
    String current = "r.projectId = ?1 and (r.inForce or r.status = ?2)";
    Map<UUID, List<RevisionSheet>> sheets =
        db
            .list(
                RevisionSheet.class,
                "select s from RevisionSheet s join Revision r on r.id = s.revisionId where "
                    + current
                    + " order by s.calculator",
                projectId,
                Revision.Status.IN_REVIEW)
            .stream()
            .collect(Collectors.groupingBy(RevisionSheet::revisionId));
    return db
        .list(
            Revision.class,
            "from Revision r where " + current + " order by r.number, r.position desc",
            projectId,
            Revision.Status.IN_REVIEW)
        .stream()
        .map(revision -> new Current(revision, sheets.getOrDefault(revision.id(), List.of())))
        .toList();
  }
}
