package org.keelmark.workflow;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;
import org.springframework.stereotype.Component;

/** Creates the engine's tables from the scripts that its own jar carries for each database. */
@Component
public class V1__engine extends BaseJavaMigration {
  private static final List<String> PARTS =
      List.of(
          "engine",
          "history",
          "identity",
          "case.engine",
          "case.history",
          "decision.engine",
          "decision.history");

  @Override
  public void migrate(Context context) throws SQLException {
    Connection connection = context.getConnection();
    String dialect =
        connection.getMetaData().getDatabaseProductName().equals("H2") ? "h2" : "postgres";
    for (String part : PARTS) {
      String script =
          "org/camunda/bpm/engine/db/create/activiti.%s.create.%s.sql".formatted(dialect, part);
      ScriptUtils.executeSqlScript(connection, new ClassPathResource(script));
    }
  }
}
