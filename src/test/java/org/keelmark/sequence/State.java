package org.keelmark.sequence;

import static java.util.stream.Collectors.toMap;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letter;
import org.keelmark.letter.Letters;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Threads;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;

/** A project as the lead reads it between two acts. */
record State(
    Project project,
    List<Hull> hulls,
    List<Revision> revisions,
    List<Condition> conditions,
    Map<Hull, List<Coverage>> registers,
    List<Letter> letters,
    AuditEntry head) {
  static State of(UUID id) {
    Actor lead = as("lead");
    List<Hull> hulls = bean(Hulls.class).of(lead, id);
    List<Revision> revisions = bean(Revisions.class).history(lead, id);
    List<RegisterEntry> register = bean(Register.class).of(lead, id);
    List<Letter> letters =
        new ArrayList<>(bean(Letters.class).ofProject(lead, id, new Paging(0, 500)).items());
    Collections.reverse(letters);
    return new State(
        bean(Projects.class).get(lead, id),
        hulls,
        revisions,
        bean(Threads.class).conditionsOfProject(lead, id).stream()
            .map(ConditionThread::condition)
            .toList(),
        hulls.stream()
            .collect(
                toMap(hull -> hull, hull -> Coverage.of(register, revisions, List.of(hull.id())))),
        letters,
        headOf(id));
  }

  static AuditEntry headOf(UUID id) {
    return bean(Projects.class).history(as("lead"), id, new Paging(0, 1)).items().get(0);
  }

  Revision revision(UUID id) {
    return revisions.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  Hull hull(String label) {
    return hulls.stream().filter(each -> each.label().equals(label)).findFirst().orElseThrow();
  }

  Coverage line(Hull hull, RegisterEntry entry) {
    return registers.get(hull).stream()
        .filter(each -> each.entry().equals(entry))
        .findFirst()
        .orElseThrow();
  }

  List<Revision> inReview() {
    return revisions.stream().filter(each -> each.status() == Revision.Status.IN_REVIEW).toList();
  }
}
