package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Tags;
import org.keelmark.support.Postgres;
import org.keelmark.workflow.V1__engine;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The revisions of release 0.1.0 get their hulls on PostgreSQL, as they do on H2. */
@Tag("system")
class RevisionUpgradeTest {
  private final DriverManagerDataSource database =
      new DriverManagerDataSource(Postgres.newDatabase());
  private final JdbcTemplate sql = new JdbcTemplate(database);
  private final UUID id = UUID.randomUUID();

  @Test
  void givesEachRevisionAllHullsAndPutsARevivedOneBack() {
    migrations().target("10").load().migrate();
    sql.update("insert into organisation values (?, 'Yard', 'YARD')", id);
    sql.update(
        "insert into project values (?, 1, 'Ship', ?, ?, current_date, 'intlreg', '{}', '{}')",
        id,
        id,
        id);
    sql.update("insert into document values (?, ?, 'S')", id, id);
    String[] hulls = {hull("1"), hull("2")};
    revision(1, "DECIDED", false, true);
    revision(2, "SUPERSEDED", true, false);
    revision(3, "WITHDRAWN", false, false);
    revision(0, "DRAFT", false, false);

    migrations().load().migrate();

    for (String column : List.of("hulls_own", "hulls_asked", "hulls_latest", "hulls_in_force")) {
      assertThat(ids(column, 1)).as(column).containsExactlyInAnyOrder(hulls);
      assertThat(ids(column, 0)).as(column).isEmpty();
    }
    assertThat(sql.queryForList("select position from revision where latest", Integer.class))
        .containsExactly(1);
    assertThat(ids("hulls_latest", 2)).isEmpty();
    assertThat(ids("released", 1)).isEmpty();
    assertThat(ids("released", 3)).containsExactly(id.toString());
  }

  private FluentConfiguration migrations() {
    return Flyway.configure().dataSource(database).javaMigrations(new V1__engine());
  }

  private String hull(String number) {
    UUID hull = UUID.randomUUID();
    sql.update("insert into hull values (?, ?, ?, '', '', null, null)", hull, id, number);
    return hull.toString();
  }

  private void revision(int position, String status, boolean latest, boolean inForce) {
    sql.update(
        """
        insert into revision (id, project_id, document_id, organisation_id, position, number, title, label,
          requirements, justification, status, purpose, latest, in_force, author_id, author_name, changed_at)
        values (?, ?, ?, ?, ?, 'S', 'Shell', 'A', ?, '', ?, 'APPROVAL', ?, ?, ?, 'Yard', now())
        """,
        UUID.randomUUID(),
        id,
        position == 0 ? null : id,
        id,
        position,
        id.toString(),
        status,
        latest,
        inForce,
        id);
  }

  private List<String> ids(String column, int position) {
    return Tags.split(
        sql.queryForObject(
            "select " + column + " from revision where position = ?", String.class, position));
  }
}
