package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Person;
import org.keelmark.impact.Sleet;
import org.keelmark.letter.Letters;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.NotationAct;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Holdings;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.springframework.transaction.support.TransactionTemplate;

/** Edits one thing at a time behind the record's back, on either database. */
@Tag("database")
class TableFaultsTest {
  private static Project project;

  @BeforeAll
  static void makeAHistory() {
    project = Fixtures.iceShip();
    Ships.ready(project);
    bean(Assignments.class)
        .act(as("lead"), Ships.hull(project, 0).id(), "ice-1a", NotationAct.ASSIGN, "");
    Map<String, Object> sheet = Sleet.example(Sleet.HULL);
    Json.rows(sheet.get("plates")).orElseThrow().get(8).put("thickness", 9);
    Revision accepted =
        Fixtures.submit(project, "S-1", "A", Map.of(Sleet.HULL, sheet), "shell-expansion");
    Fixtures.condition(
        accepted, Condition.Party.YARD, "Test it.", Deadline.at(Milestone.BEFORE_DELIVERY));
    Fixtures.issue(accepted, Decision.APPROVED);
    bean(Letters.class).print(accepted.id());

    Revision reopened = Fixtures.issue(submit("R-1", "A"), Decision.RETURNED);
    bean(Reversals.class).reopen(as("lead"), reopened.id(), "Returned in error.");
    Fixtures.issue(reopened, Decision.APPROVED);
    Revision withdrawn = Fixtures.issue(submit("R-1", "B"), Decision.APPROVED);
    bean(Submissions.class).withdraw(as("lead"), withdrawn.id(), "Not to be built.");
    bean(Reversals.class).reinstateBefore(as("lead"), withdrawn.id(), "It holds.");

    Fixtures.issue(submit("T-1", "A"), Decision.APPROVED);
    Revision current = Fixtures.issue(submit("T-1", "B"), Decision.APPROVED);
    submit("U-1", "A");
    Fixtures.issue(submit("V-1", "A"), Decision.RETURNED);
    submit("W-1", "A");
    Revision released = Fixtures.issue(submit("W-1", "B"), Decision.RETURNED);
    UUID shell = released.requirementIds().get(0);
    bean(Holdings.class).release(as("lead"), shell, released.documentId(), "Not needed.");
    Register register = bean(Register.class);
    register.waive(as("lead"), shell, "As on her sisters.");
    register.reinstate(as("lead"), shell);
    bean(Hulls.class).add(as("lead"), project.id(), HullDetails.numbered("3"));
    bean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> {
              bean(ProjectAccess.class)
                  .lock(Revision.class, current.id())
                  .doubt("The draught changed.");
              bean(AuditTrail.class)
                  .record(
                      Person.SYSTEM,
                      current.subject(),
                      "reappraisal.raised",
                      Audience.EVERYONE,
                      "The draught changed.");
            });
  }

  @Test
  void findsNothingWrongWithCorrectionsThatAreOnRecord() throws SQLException {
    assertThat(faultsAfter("update hull set name = name where true")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      the datasheets of S-1        | update revision_sheet set input = replace(input, '9', '19') where true
      the pre-check of S-1         | update revision_sheet set report = '{"verdict": "pass"}' where report is not null
      the equivalence of S-1       | update review_task set equivalence = 'ok' where equivalence <> ''
      the attachments of U-1       | insert into attachment select id, project_id, id, 'extra.pdf', drawing_sha256, 1 from revision where number = 'U-1'
      for other attachments        | insert into attachment select id, project_id, id, 'extra.pdf', 'abc', 1 from revision where number = 'S-1'
      the drawing of U-1           | update revision set drawing_sha256 = 'abc' where number = 'U-1'
      the condition of S-1         | update approval_condition set status = 'CLEARED' where true
      the notation:                | update assignment set designation = 'ICE-1A Super' where true
      the letter of T-1            | update letter set content = replace(content, 'Example', 'Another') where true
      the letter:                  | delete from letter where revision_id is null
      other files than the record  | update letter set stamped_sha256 = null where true
      no letter says so            | update revision set outcome = 'APPROVED' where number = 'U-1'
      another number, label or     | update revision set label = 'C' where number = 'S-1'
      was withdrawn, but           | update revision set status = 'DECIDED' where status = 'WITHDRAWN'
      nobody withdrew it           | update revision set status = 'WITHDRAWN' where number = 'U-1'
      reads as in force            | update revision set in_force = true, hulls_in_force = hulls_own where number = 'T-1'
      another status than          | update revision set status = 'SUPERSEDED' where number = 'V-1'
      another status than          | update revision set status = 'DRAFT' where number = 'U-1'
      another place among          | update revision set position = 3 - position where number = 'T-1'
      no longer for a hull         | update revision set hulls_asked = '' where number = 'V-1'
      nobody released it           | update revision set released = requirements where number = 'V-1'
      nobody released it           | update revision set struck = requirements where number = 'V-1'
      letter does not give it      | update revision r set requirements = concat(requirements, ',', (select min(cast(e.id as varchar)) from register_entry e where e.project_id = r.project_id and e.rule_id = 'shafting')) where number = 'S-1'
      nobody waived it             | update register_entry set waiver = 'ok' where rule_id = 'shell-expansion'
      without a sound signature    | update letter l set stamped_sha256 = (select drawing_sha256 from revision r where r.id = l.revision_id) where stamped_sha256 is not null
      has lost a flag              | update revision set reappraisal = null where true
      """)
  void names(String fault, String edit) throws SQLException {
    assertThat(String.join("\n", faultsAfter(edit))).contains(fault);
  }

  /** The edit is confined to the project, and is rolled back with the snapshot. */
  private static List<String> faultsAfter(String edit) throws SQLException {
    List<String> faults = new ArrayList<>();
    try (Snapshot snapshot = new Snapshot(bean(DataSource.class))) {
      snapshot.jdbc().update(edit + " and project_id = ?", project.id());
      Chain chain = new Chain(snapshot, project.id(), "the project", faults);
      List<LetterContent> letters =
          new LetterFaults(snapshot, bean(FileStore.class), Set.of(), faults)
              .check(project.id(), chain);
      new TableFaults(snapshot, chain, letters, faults).check(project.id());
    }
    return faults;
  }

  private static Revision submit(String number, String label) {
    return Fixtures.submit(project, number, label, Map.of(), "shell-expansion");
  }
}
