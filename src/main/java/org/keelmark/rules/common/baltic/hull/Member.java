package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;

/** The columns that plates, frames, stringers and web frames have in common. */
public final class Member {
  public static final Field<Region> REGION =
      Field.choice("region", "Region", Region.class).only(Region::isMain);
  public static final Field<Framing> FRAMING = Field.choice("framing", "Framing", Framing.class);
  public static final Field<Double> SPACING =
      number("spacing", "Frame spacing", M, 0.1, 1.2)
          .symbol("s")
          .help("Counting intermediate frames.");
  public static final Field<Double> SPAN = number("span", "Span", M, 0.5, 40).symbol("l");
  public static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", Unit.N_MM2, 200, 700).usual(200, 550).symbol("σ");
  public static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 4, 100).symbol("t").drawn();
  public static final Field<Double> MODULUS =
      number("sectionModulus", "Section modulus", Unit.CM3, 0, 10_000_000)
          .help("With the attached plating. For a slanting web, the effective modulus.");
  public static final Field<Double> WEB_HEIGHT =
      number("webHeight", "Web height", MM, 10, 10_000).symbol("hw").drawn();
  public static final Field<Double> WEB_THICKNESS =
      number("webThickness", "Web thickness", MM, 4, 100).symbol("tw").drawn();
  public static final Field<Double> SHEAR_AREA =
      number("shearArea", "Shear area", CM2, 0.1, 10_000)
          .symbol("Aw")
          .help("The effective area. Give it where the web has openings that no collar closes.")
          .orDerived("web height × web thickness")
          .unasked(
              "lugs close its slots; asked of a stringer or web frame with less than 15 % in hand");
  public static final Field<Boolean> BRACKETS = Field.flag("brackets", "End brackets").orElse(true);
  public static final Field<Double> BOUNDARY =
      number("boundaryFactor", "Boundary factor", Unit.NONE, 6, 13.3)
          .symbol("m_end")
          .help("A lower figure, for an end field.")
          .orElse(13.3)
          .unasked("Ch 1, 3.4.3.1; 6-1-2/15.7 and 17.1");
  public static final Field<Double> TO_BELT =
      number("distanceToBelt", "Distance from the stringer to the ice belt", M, 0, 40)
          .symbol("hs")
          .help("0 inside the belt.")
          .orElse(0.0)
          .unasked("no relief");
  public static final Field<Double> TO_NEXT_STRINGER =
      number("distanceToNextStringer", "Distance to the next ice stringer", M, 0, 50)
          .symbol("ls")
          .help("Needed outside the belt.")
          .optional();

  private Member() {}

  /** Records Aw, the shear area as fitted. */
  public static double shearArea(Working w, Row member) {
    return member.has(SHEAR_AREA)
        ? w.get(SHEAR_AREA)
        : w.step("Aw", "Shear area (not given; the whole web)", "hw tw / 100", CM2);
  }

  /** Frames pierce a girder, so its whole web is taken on trust only with some area in hand. */
  public static void askForShearArea(Row girder, Finding shear, Findings findings) {
    Double used = shear.utilisation();
    if (!girder.has(SHEAR_AREA) && used != null && used > 0.85 && shear.verdict() != Verdict.FAIL) {
      findings.lacks(
          girder.table(),
          "The whole web of %s is only just enough in shear. Give its shear area, less the cut-outs."
              .formatted(Names.quote(girder.id())));
    }
  }

  /** Records m. */
  static void boundaryFactor(Working w, Edition edition, Concessions concessions) {
    double given = w.get(BOUNDARY);
    if (edition.withoutBrackets() == Edition.Relief.GRANTED || given <= 11 || w.get(BRACKETS)) {
      w.step("m", "Boundary factor", "m_end", Unit.NONE);
      return;
    }
    w.value("m", "Boundary factor without brackets", 11, Unit.NONE);
    if (edition.withoutBrackets() == Edition.Relief.FOR_REVIEW) {
      concessions.add(
          11 / given,
          "with a higher boundary factor, which the society sets for a member without brackets");
    }
  }

  public static boolean isOutsideBelt(Row member) {
    return member.get(TO_BELT) > 0;
  }

  /** Records r, the share of the load that reaches a stringer. */
  public static double relief(Working w, Row member) {
    if (isOutsideBelt(member)) {
      return w.step("r", "Relief outside the ice belt", "1 − hs / ls", Unit.NONE);
    }
    w.get(TO_BELT);
    return w.value("r", "No relief inside the ice belt", 1, Unit.NONE);
  }

  static void validateRelief(Row member, Problems problems) {
    double distance = member.find(TO_BELT).orElse(0.0);
    if (distance > 0) {
      problems.require(member, TO_NEXT_STRINGER, "for a stringer outside the ice belt");
      if (member.has(TO_NEXT_STRINGER) && member.get(TO_NEXT_STRINGER) <= distance) {
        problems.add(member, TO_NEXT_STRINGER, "must be greater than the distance to the ice belt");
      }
    }
  }
}
