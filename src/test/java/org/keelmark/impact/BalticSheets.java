package org.keelmark.impact;

import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.util.Map;
import org.keelmark.datasheet.Json;
import org.keelmark.letter.Letters;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Fixtures;

/** Projects with a plate that INTLREG's book passes and the Finnish-Swedish regulations fail. */
final class BalticSheets {
  static final LocalDate BEFORE = LocalDate.of(2021, 7, 4);
  static final LocalDate AFTER = LocalDate.of(2021, 7, 5);

  private BalticSheets() {}

  static Project project(LocalDate contract) {
    return Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of(), contract);
  }

  static Map<String, Object> sound() {
    return Json.object(Calculators.example("fsicr-baltic-hull"));
  }

  static Map<String, Object> thin() {
    Map<String, Object> sheet = sound();
    sheet.put("additionalPower", 1200);
    Json.rows(sheet.get("plates")).orElseThrow().stream()
        .filter(plate -> plate.get("id").equals("C7"))
        .forEach(plate -> plate.put("thickness", 17.5));
    return sheet;
  }

  static Revision approved(Project project, Map<String, Object> sheet) {
    return Fixtures.issue(Sleet.shell(project, "A", sheet), Decision.APPROVED);
  }

  static Report precheck(Revision revision) {
    return bean(Revisions.class).sheets(as("lead"), revision.id()).get(0).report().orElseThrow();
  }

  static LetterContent letter(Revision revision) {
    return bean(Letters.class).of(as("lead"), revision.id()).orElseThrow().content();
  }

  static void asOpenedByAnEarlierRelease(Project project) {
    Fixtures.update("update Project set instruments = '{}' where id = ?1", project.id());
  }

  static HullDetails contracted(String number, LocalDate day) {
    return new HullDetails(number, "", "", null, null, day);
  }
}
