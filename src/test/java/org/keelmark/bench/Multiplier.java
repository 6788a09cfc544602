package org.keelmark.bench;

import static java.util.stream.Collectors.joining;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewComment;
import org.keelmark.review.NewCondition;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Makes one project of 100 revisions through the services, and copies its rows within PostgreSQL.
 */
final class Multiplier {
  /** This many copies stay with the demo's yard and owner; the rest go to others. */
  private static final int OWN = 20;

  private static final List<String> TABLES =
      List.of(
          "project",
          "hull",
          "register_entry",
          "document",
          "transmittal",
          "revision",
          "review_task",
          "comment",
          "approval_condition",
          "hull_survey");
  private static final String[] RULES = {
    "shell-expansion", "ice-framing", "rudder", "shafting", "ice-sea-inlets"
  };
  private static final String[] TITLES = {
    "Shell expansion", "Framing plan", "Rudder stock", "Shaft line", "Sea chests"
  };

  private final JdbcTemplate sql = bean(JdbcTemplate.class);
  private final Project template = Fixtures.iceShip();
  private final UUID otherOwner =
      bean(Provisioning.class).addOrganisation("Other owners", Organisation.Kind.OWNER).id();
  private int projects = 1;

  /** Fifty documents, each returned with a comment and sent again; five are still under review. */
  Multiplier() {
    Actor surveyor = as("surveyor");
    for (int i = 0; i < 50; i++) {
      Revision first = Fixtures.submit(template, "-" + (100 + i), "A", Map.of(), RULES[i % 5]);
      UUID comment =
          bean(Comments.class)
              .add(
                  surveyor,
                  first.id(),
                  NewComment.toDesigner("Show the brackets at frame " + i + "."))
              .id();
      Fixtures.issue(first, Decision.RETURNED);
      Revision second = Fixtures.submit(template, first.number(), "B", Map.of(), RULES[i % 5]);
      sql.update(
          "update revision set title = ? where document_id = ?", TITLES[i % 5], first.documentId());
      if (i >= 5) {
        bean(Comments.class).close(surveyor, List.of(comment), "");
        if (i % 10 == 0) {
          bean(Conditions.class)
              .add(
                  surveyor,
                  second.id(),
                  new NewCondition(
                      "Test it.", Condition.Party.YARD, Deadline.at(Milestone.BEFORE_DELIVERY)));
        }
        Fixtures.issue(second, Decision.APPROVED);
      }
    }
  }

  Project template() {
    return template;
  }

  /** Copy number n has the drawing numbers "Hn-100" to "Hn-149". */
  void growTo(int total) {
    for (String table : TABLES) {
      List<Map<String, Object>> columns =
          sql.queryForList(
              "select column_name, data_type from information_schema.columns where table_schema = current_schema and table_name = ? order by ordinal_position",
              table);
      String values =
          columns.stream()
              .map(
                  column ->
                      copy(
                          table,
                          (String) column.get("column_name"),
                          (String) column.get("data_type")))
              .collect(joining(", "));
      sql.update(
          "insert into %s select %s from generate_series(?, ?) n, %s t where t.%s = ?"
              .formatted(table, values, table, table.equals("project") ? "id" : "project_id"),
          projects + 1,
          total,
          template.id());
    }
    projects = total;
    sql.execute("vacuum analyze");
  }

  private String copy(String table, String column, String type) {
    String fresh = "md5(n || t." + column + "::text)::uuid";
    if (table.equals("project") && column.matches("yard_id|owner_id")) {
      return "case when n <= %d then t.%s else '%s' end"
          .formatted(
              OWN, column, column.equals("yard_id") ? as("yard2").organisationId() : otherOwner);
    }
    return switch (column) {
      case "id", "project_id", "document_id", "transmittal_id", "revision_id", "hull_id" -> fresh;
      case "engine_task_id" -> fresh + "::text";
      case "requirements",
          "struck",
          "released",
          "hull_ids",
          "hulls_asked",
          "hulls_own",
          "hulls_latest",
          "hulls_in_force",
          "hulls_cut_short" ->
          "array_to_string(array(select md5(n || one)::uuid from unnest(string_to_array(t.%s, ',')) one), ',')"
              .formatted(column);
      case "number" ->
          table.equals("project")
              ? "1000 + n"
              : type.equals("integer") ? "t.number" : "'H' || n || t.number";
      default ->
          type.startsWith("timestamp") ? "t." + column + " - n * interval '1 hour'" : "t." + column;
    };
  }
}
