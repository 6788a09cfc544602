package org.keelmark.review;

import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** Sends drawings for the tests of the gate, and reads how a project then stands. */
record Yard(Project project) {
  static final String SHELL = "shell-expansion";
  static final String POWER = "ice-power";
  static final String SHAFTING = "shafting";

  /** A drawing for all hulls, whose PDF differs with its number and label. */
  Revision send(String number, String label, String... ruleIds) {
    return Fixtures.submit(project, number, label, Map.of(), ruleIds);
  }

  Revision send(
      Actor sender,
      String number,
      String label,
      Scope scope,
      Map<String, Map<String, Object>> sheets,
      StoredFile drawing,
      String... ruleIds) {
    List<UUID> covers = Stream.of(ruleIds).map(this::entry).toList();
    return bean(Submissions.class)
        .submit(
            sender,
            project.id(),
            new DraftDetails(number, "Test drawing", label, covers, "As on her sisters."),
            scope,
            drawing,
            List.of(),
            sheets);
  }

  Revision sendFor(int hull, String number, String label, String... ruleIds) {
    return send(
        as("yard"),
        number,
        label,
        new Scope(List.of(hull(hull)), Set.of(), false),
        Map.of(),
        pdf(number + label),
        ruleIds);
  }

  Revision approved(String number, String label, String... ruleIds) {
    return Fixtures.issue(send(number, label, ruleIds), Decision.APPROVED);
  }

  static StoredFile pdf(String title) {
    return bean(Uploads.class)
        .drawing("drawing.pdf", new ByteArrayInputStream(Fixtures.pdf(title)));
  }

  UUID entry(String ruleId) {
    return Fixtures.entry(project, ruleId).id();
  }

  UUID hull(int index) {
    return Ships.hull(project, index).id();
  }

  Coverage.State state(String ruleId) {
    return state(bean(Revisions.class).coverage(as("lead"), project.id()), ruleId);
  }

  Coverage.State state(String ruleId, UUID hull) {
    return state(bean(Revisions.class).coverage(as("lead"), project.id(), hull), ruleId);
  }

  private static Coverage.State state(List<Coverage> register, String ruleId) {
    return register.stream()
        .filter(line -> line.entry().ruleId().equals(Optional.of(ruleId)))
        .findFirst()
        .orElseThrow()
        .state();
  }
}
