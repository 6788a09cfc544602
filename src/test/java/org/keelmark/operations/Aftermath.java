package org.keelmark.operations;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.keelmark.cli.Server;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** A demo installation seen from outside its servers, and what must hold in it after any fault. */
final class Aftermath implements AutoCloseable {
  private static final String RUNNING =
      "select business_key_ from act_ru_execution where parent_id_ is null and proc_def_id_ in (select id_ from act_re_procdef where key_ = 'revision')";

  private final ConfigurableApplicationContext context;

  /** On H2, the server must have stopped. */
  Aftermath(Path data, Map<String, Object> settings) throws IOException {
    context = Server.open(data, true, false, settings);
  }

  Installation installation() {
    return context.getBean(Installation.class);
  }

  DataSource database() {
    return context.getBean(DataSource.class);
  }

  JdbcTemplate jdbc() {
    return new JdbcTemplate(database());
  }

  List<String> column(String sql, Object... arguments) {
    return jdbc().queryForList(sql, String.class, arguments);
  }

  /** Checks everything, and says how much there was. The job executors must be idle. */
  String assertSound(Users users) throws IOException, SQLException {
    assertThat(users.surprises()).isEmpty();
    assertActsAreThereOnce(users);
    assertEngineAgrees();
    assertLettersAreWhole();
    Report report = installation().verify(List.of());
    assertThat(report.faults()).isEmpty();
    return "%d acts were acknowledged and %d requests found no service. %s"
        .formatted(users.acts().size(), users.unanswered(), report.summary());
  }

  @Override
  public void close() {
    context.close();
  }

  private void assertActsAreThereOnce(Users users) {
    Map<Users.Act, Long> recorded =
        jdbc()
            .query(
                "select revision_id, action from audit_entry where revision_id is not null",
                (row, index) -> new Users.Act(row.getString(1), row.getString(2)))
            .stream()
            .collect(groupingBy(act -> act, counting()));
    assertThat(users.acts()).isNotEmpty();
    tally(users.acts())
        .forEach(
            (act, times) ->
                assertThat(recorded.getOrDefault(act, 0L))
                    .as("%s was lost", act)
                    .isGreaterThanOrEqualTo(times));
    tally(users.intended())
        .forEach(
            (act, times) ->
                assertThat(recorded.getOrDefault(act, 0L))
                    .as("%s was doubled", act)
                    .isLessThanOrEqualTo(times));
    Map<String, String> drawings = new HashMap<>();
    jdbc()
        .query(
            "select id, drawing_sha256 from revision",
            (row, index) -> drawings.put(row.getString(1), row.getString(2)));
    assertThat(drawings).containsAllEntriesOf(users.drawings());
    assertSame(
        "comments in the record",
        "select revision_id from comment",
        "select revision_id from audit_entry where action = 'comment.drafted'");
    assertSame(
        "submissions in the record",
        "select id from revision where status <> 'DRAFT'",
        "select revision_id from audit_entry where action = 'revision.submitted'");
    assertSame(
        "documents",
        "select id from document",
        "select distinct document_id from revision where document_id is not null");
  }

  private static Map<Users.Act, Long> tally(List<Users.Act> acts) {
    return acts.stream().collect(groupingBy(act -> act, counting()));
  }

  private void assertEngineAgrees() {
    assertSame("running reviews", "select id from revision where status = 'IN_REVIEW'", RUNNING);
    assertSame(
        "all reviews",
        "select revision_id from audit_entry where action in ('revision.submitted', 'revision.reopened')",
        "select business_key_ from act_hi_procinst where proc_def_key_ = 'revision'");
    assertSame(
        "open tasks",
        "select engine_task_id from review_task where status = 'OPEN'",
        "select id_ from act_ru_task where task_def_key_ in ('review', 'verify')");
    assertThat(column("select incident_msg_ from act_ru_incident")).as("incidents").isEmpty();
  }

  private void assertLettersAreWhole() {
    String decided = "select revision_id from audit_entry where action = 'decision.issued'";
    assertThat(column(decided))
        .as("decisions in the record")
        .containsAll(column("select id from revision where status = 'DECIDED'"));
    assertSame(
        "signed letters",
        decided,
        "select revision_id from letter where file_sha256 is not null and stamped_sha256 is not null");
    assertSame(
        "signings in the record",
        decided,
        "select revision_id from audit_entry where action = 'letter.signed'");
    for (String project : column("select id from project")) {
      List<Integer> numbers =
          column("select number from letter where project_id = ?", UUID.fromString(project))
              .stream()
              .map(number -> Integer.valueOf(number.replaceAll(".*-L", "")))
              .sorted()
              .toList();
      assertThat(numbers)
          .as("letter numbers")
          .isEqualTo(IntStream.rangeClosed(1, numbers.size()).boxed().toList());
    }
  }

  private void assertSame(String what, String ours, String theirs) {
    assertThat(column(theirs).stream().sorted().toList())
        .as(what)
        .isEqualTo(column(ours).stream().sorted().toList());
  }
}
