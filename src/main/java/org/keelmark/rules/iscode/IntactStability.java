package org.keelmark.rules.iscode;

import static org.keelmark.rules.Unit.M;

import java.util.List;
import java.util.Map;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.Weather;

/** The general and weather criteria, for the stability booklet of any ship of 24 m or more. */
public final class IntactStability implements LaterRule {
  private static final String SECOND_HAND =
      "The Code's own wording of Part A, 2.2, 2.3 and chapter 3 was not to hand. The criteria are those that it took over from resolution A.749(18); its tables, the range of the roll formula and the other criteria that are named are unverified against it.";

  private static final Check SCOPE =
      Check.of("stability-scope", "Length within the stability rules", "Part A, 1.1.1");

  private static final Declaration DECLARATION =
      Declaration.of(
              "is-code-intact", "Intact stability: general and weather criteria", Book.IS_CODE)
          .document("Trim and stability booklet")
          .section("Ship", Booklet.KIND, Booklet.RULE_LENGTH, Booklet.LENGTH, Booklet.BREADTH)
          .section("Rolling", Weather.SHARP_BILGE, Weather.KEEL_AREA)
          .tables(Booklet.CONDITIONS, Booklet.CURVES)
          .checksIn(IntactStability.class, IntactCriteria.class, Weather.class)
          .readings(SECOND_HAND)
          .notChecked(
              "That the conditions listed are all the standard ones, and the GZ curves and free surface corrections themselves (Part A, 2.1.1, 2.1.2).",
              "Icing, absorbed or trapped water, anti-rolling devices, and any limiting curves of GM or KG (Part A, 2.1.3 to 2.1.7).",
              "The heel of a passenger ship from crowding and in a turn, and the criteria for oil tankers, timber deck cargo, grain and high-speed craft (Part A, chapter 3).",
              "The criteria of Part B for certain types of ship, and for towing, anchor handling and lifting.",
              "A lower wind pressure for restricted service, and wind levers or angles of roll from model tests (Part A, 2.3.2, 2.3.3, 2.3.5).",
              "Parametric rolling, loss of stability on a wave crest and broaching (Part A, 1.2), and damage stability.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return Commencement.keels(2010, 7, 1);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    GzCurve.refuseRepeats(sheet, Booklet.CURVES, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Booklet.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    double length = Booklet.length(sheet);
    if (length < 24) {
      findings.check(
          SCOPE,
          w -> {
            w.value("LF", "Load line length, or else the rule length", length, M);
            return w.review(
                "The Code applies from a load line length of 24 m, so no criterion is checked.");
          });
      return;
    }
    findings.remark(SECOND_HAND);
    ShipKind kind = sheet.get(Booklet.KIND);
    if (kind != ShipKind.CARGO) {
      findings.remark(kind.otherCriteria() + " That is not checked here.");
    }
    findings.require(Booklet.CONDITIONS, "Part B, 3.4 lists the standard ones.");
    findings.require(Booklet.CURVES, "The criteria of Part A, 2.2 and 2.3 are on them.");
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    List<Row> conditions = sheet.rows(Booklet.CONDITIONS);
    for (Row condition : conditions) {
      if (condition.get(IntactCriteria.LIGHTSHIP)) {
        findings.remark(
            Names.quote(condition.id())
                + " is the light ship, to which the criteria are not applied.");
      } else {
        IntactCriteria.check(new PartA(), condition, curves, findings);
      }
    }
    if (!conditions.isEmpty()
        && conditions.stream().allMatch(row -> row.get(IntactCriteria.LIGHTSHIP))) {
      findings.lacks(Booklet.CONDITIONS, "List the operating conditions (Part B, 3.4).");
    }
  }
}
