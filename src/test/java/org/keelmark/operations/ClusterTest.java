package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.keelmark.support.ChildServer;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.RestartablePostgres;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Two server processes on one PostgreSQL and one directory of files, moved there from H2. */
@Tag("system")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static RestartablePostgres postgres;
  private static Aftermath outside;
  private static ChildServer first;
  private static ChildServer second;

  @BeforeAll
  static void moveToTwoNodes() throws Exception {
    Path old = Survivor.get().copy();
    Run.on(old, "backup", old.resolve("backup.zip")).expect(0);
    postgres = new RestartablePostgres().start();
    Map<String, Object> settings =
        Map.of(
            "spring.datasource.url", postgres.url(),
            "spring.datasource.hikari.connection-timeout", 3000,
            "keelmark.storage.directory",
                TestServer.temporaryDirectory().toAbsolutePath().toString(),
            "keelmark.signing.keystore", old.resolve("shared.p12").toAbsolutePath().toString());
    outside = new Aftermath(TestServer.temporaryDirectory(), settings);
    outside.installation().restore(old.resolve("backup.zip"));
    first = Soak.server(TestServer.temporaryDirectory(), settings).launch();
    second = Soak.server(TestServer.temporaryDirectory(), settings).launch();
    first.awaitHealthy();
    second.awaitHealthy();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : Arrays.asList(first, second, outside, postgres)) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  @Order(1)
  void aReviewThatBeganOnH2CarriesOnAcrossBothNodes() throws IOException {
    String revision = Survivor.get().inReview();
    Ship.decide(first, revision).expect(200);
    Ship.verify(second, revision).expect(200);
    Client.Answer stamped = first.awaitIdle().as("yard").get("/revisions/" + revision + "/stamped");
    assertThat(stamped.text()).startsWith("%PDF");
    assertThat(second.as("yard").get("/revisions/" + revision + "/stamped").body())
        .isEqualTo(stamped.body());
  }

  @Test
  @Order(2)
  void aLostDatabaseIsToldClearlyAndLiveUpdatesResumeAfterIt() throws IOException {
    Ship ship = Ship.open(first);
    String revision = ship.submit(first, "LIVE-1");
    try (Visitor yard = new Visitor(second.url("")).go("login").click("Yard")) {
      yard.sees("Projects").go("revisions/" + revision).sees("LIVE-1");
      postgres.close();
      try {
        Client.Answer refused = ship.submit(first, "LOST", Fixtures.pdf("LOST"));
        assertThat(refused.expect(503).path("detail").asText())
            .contains("database cannot be reached");
        assertThat(refused.headers().firstValue("Content-Type"))
            .hasValue("application/problem+json");
        assertThat(new Client(first.url("actuator/health"), null).get("").status()).isEqualTo(503);
        yard.page().reload();
        yard.page().getByText("The database cannot be reached").first().waitFor();
        yard.page()
            .screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens/outage.png")));
      } finally {
        postgres.start();
        first.awaitHealthy();
        second.awaitHealthy();
      }
      yard.go("revisions/" + revision).sees("In review");
      Ship.approve(first, revision);
      yard.sees("Approved");
    }
    assertThat(second.metric("keelmark_changes_received_total")).isPositive();
    ship.submit(first, "LOST");
  }

  @Test
  @Order(3)
  void aKilledNodesTimersAndLettersAreFinishedOnceByTheOther() throws Exception {
    Ship ship = Ship.open(first);
    UUID project = UUID.fromString(ship.id());
    List<String> waiting =
        IntStream.range(0, 12).mapToObj(i -> ship.submit(first, "T-" + i)).toList();
    String timers =
        "process_instance_id_ in (select id_ from act_ru_execution where business_key_ in (select cast(id as varchar) from revision where project_id = ?))";
    Users users = new Users(first, second);
    try (users;
        Connection holder = outside.database().getConnection()) {
      users.awaitActs(24);
      // While the project's lock is held here, its timers stay in mid-run on both nodes.
      holder.setAutoCommit(false);
      new JdbcTemplate(new SingleConnectionDataSource(holder, true))
          .queryForList("select id from project where id = ? for update", project);
      assertThat(
              outside
                  .jdbc()
                  .update(
                      "update act_ru_job set duedate_ = localtimestamp - interval '1 day' where "
                          + timers,
                      project))
          .isEqualTo(2 * waiting.size());
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  outside
                          .column(
                              "select pid from pg_stat_activity where wait_event in ('transactionid', 'tuple') and query_start < now() - interval '2 seconds'")
                          .size()
                      == 4);
      assertLocksAreRenewed(timers, project);
      first.kill();
      holder.rollback();
      users.awaitActs(24);
    }
    second.awaitIdle();
    outside.assertSound(users);
    for (String action : List.of("task.reminded", "task.escalated")) {
      assertThat(
              outside.column(
                  "select revision_id from audit_entry where project_id = ? and action = ?",
                  project,
                  action))
          .as(action)
          .containsExactlyInAnyOrderElementsOf(waiting);
    }
  }

  @Test
  @Order(4)
  void aNodeThatLostItsLineToTheOthersCatchesUpFromTheRecord() {
    Ship.open(second);
    double heard = second.metric("keelmark_changes_received_total");
    assertThat(
            outside.column(
                "select pg_terminate_backend(pid) from pg_stat_activity where query ~ '^(select 1$|listen |notify )'"))
        .isNotEmpty();
    await().atMost(PATIENCE).until(() -> second.metric("keelmark_changes_received_total") > heard);
  }

  @Test
  @Order(5)
  void aJobThatRanOutOfRetriesIsTriedAgainWhenANodeStarts() {
    String revision = Ship.open(second).submit(second, "R-1");
    assertThat(
            outside
                .jdbc()
                .update(
                    "update act_ru_job set retries_ = 0, duedate_ = localtimestamp - interval '1 day' where process_instance_id_ in (select id_ from act_ru_execution where business_key_ = ?)",
                    revision))
        .isEqualTo(2);
    first.launch();
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                outside
                    .column(
                        "select action from audit_entry where revision_id = ?",
                        UUID.fromString(revision))
                    .containsAll(List.of("task.reminded", "task.escalated")));
  }

  /** Both nodes have a job whose lock moves on while its row's revision does not. */
  private static void assertLocksAreRenewed(String timers, UUID project) {
    Map<String, Set<String>> expiries = new HashMap<>();
    Set<String> renewing = new HashSet<>();
    await()
        .atMost(PATIENCE)
        .until(
            () -> {
              for (Map<String, Object> job :
                  outside
                      .jdbc()
                      .queryForList(
                          "select * from act_ru_job where lock_owner_ is not null and " + timers,
                          project)) {
                Set<String> seen =
                    expiries.computeIfAbsent(
                        job.get("id_") + "/" + job.get("rev_"), key -> new HashSet<>());
                if (seen.add(job.get("lock_exp_time_").toString()) && seen.size() > 1) {
                  renewing.add(job.get("lock_owner_").toString());
                }
              }
              return renewing.size() == 2;
            });
  }
}
