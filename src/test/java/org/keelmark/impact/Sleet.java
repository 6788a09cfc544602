package org.keelmark.impact;

import java.util.List;
import java.util.Map;
import org.keelmark.datasheet.Json;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;

/** Projects whose particulars are those of the example ICE-1A hull. */
public final class Sleet {
  public static final String HULL = "intlreg-baltic-hull";
  public static final String POWER = "intlreg-baltic-power";

  private Sleet() {}

  /** The example, with any belt plates as thin as its class allows in steps of 0.5 mm. */
  public static Map<String, Object> example(String calculator) {
    Map<String, Object> sheet = Json.object(Calculators.example(calculator));
    Report report = Calculators.get(calculator).run(sheet);
    for (Map<String, Object> plate : Json.rows(sheet.get("plates")).orElse(List.of())) {
      report
          .find("plate-thickness", (String) plate.get("id"))
          .map(Finding::required)
          .ifPresent(required -> plate.put("thickness", Math.ceil(2 * required) / 2));
    }
    return sheet;
  }

  public static Project project() {
    return Fixtures.project(
        "intlreg",
        Map.of("ice-1a", Map.of()),
        StatedFigures.of(Calculators.get(HULL).declaration(), example(HULL)));
  }

  public static Revision shell(Project project, String label, Map<String, Object> sheet) {
    return Fixtures.submit(project, "S-1", label, Map.of(HULL, sheet), "shell-expansion");
  }

  public static Revision approvedShell(Project project) {
    return Fixtures.issue(shell(project, "A", example(HULL)), Decision.APPROVED);
  }

  public static Revision power(Project project, double kilowatts) {
    Map<String, Object> sheet = example(POWER);
    sheet.put("enginePower", kilowatts);
    return Fixtures.submit(project, "P-1", "A", Map.of(POWER, sheet), "ice-power");
  }
}
