package org.keelmark.rules.bv.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.ice.Framing;

/**
 * The side of a supply vessel where it is exposed to bumping: Ch 3, Sec 4, [1.2], [3.2], [3.3.1].
 */
final class SupplyFraming {
  private static final Field<Boolean> DISTRIBUTED =
      statement("distributed", "Distribution frame or stringer at mid-span")
          .help("An intercostal web as high as the stiffeners, with a continuous face plate.");
  private static final Field<Double> STRINGER =
      number("stringerModulus", "Section modulus of the distribution stringer", CM3, 0, 1_000_000)
          .help("Net; for transverse frames.")
          .optional();
  private static final Field<Boolean> BRACKETED = statement("bracketed", "Brackets at both ends");
  private static final Field<Boolean> SCALLOPED = statement("scallopWelded", "Scallop welding");

  static final Table FRAMES =
      Table.of(
              "frames",
              "Side stiffeners exposed to bumping",
              Framing.SQUARE,
              MODULUS.help("Net, with the attached plating."),
              RULE_MODULUS.help("Net, from Pt B, Ch 7, Sec 2, without the increase."),
              DISTRIBUTED,
              STRINGER,
              BRACKETED,
              SCALLOPED)
          .help("Longitudinals, and side, 'tweendeck and superstructure frames.")
          .essential();

  static final Check FRAME =
      Check.of("frame-modulus", "Section modulus of the side stiffener", "Ch 3, Sec 4, [3.2]", CM3);
  static final Check DISTRIBUTION =
      Check.of(
          "distribution-member", "Distribution frame or stringer", "Ch 3, Sec 4, [1.2.1], [1.2.2]");
  static final Check STRINGER_MODULUS =
      Check.of(
          "distribution-stringer-modulus",
          "Section modulus of the distribution stringer",
          "Ch 3, Sec 4, [3.3.1]",
          CM3);
  static final Check BRACKETS =
      Check.of("frame-brackets", "End brackets of the frame", "Ch 3, Sec 4, [1.2.2]");
  static final Check WELDING =
      Check.of("frame-welding", "Welding of the side stiffener", "Ch 3, Sec 4, [1.2.1], [1.2.2]");

  private SupplyFraming() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row frame : sheet.rows(FRAMES)) {
      Scantlings.scrutiniseModulus(frame, doubts);
      doubts.between(frame, STRINGER, "", "10 Z", "the frames, whose height it shares,");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row frame : sheet.rows(FRAMES)) {
      boolean transverse = frame.get(Framing.SQUARE) == Framing.TRANSVERSE;
      findings.check(
          FRAME,
          frame,
          Demand.atLeast(MODULUS, transverse ? "1.25 Z_rule" : "1.15 Z_rule")
              .given(Framing.SQUARE));
      findings.check(
          DISTRIBUTION,
          frame,
          w -> w.holds(w.get(DISTRIBUTED), "A distribution member is to be fitted at mid-span."));
      findings.check(
          WELDING, frame, w -> w.holds(!w.get(SCALLOPED), "Scallop welding is forbidden here."));
      if (transverse) {
        findings.check(
            BRACKETS,
            frame,
            w -> w.holds(w.get(BRACKETED), "Side frames are to have brackets at their ends."));
        if (frame.find(DISTRIBUTED).orElse(true)) {
          findings.check(STRINGER_MODULUS, frame, Demand.atLeast(STRINGER, "2 × 1.25 Z_rule"));
        }
      }
    }
  }
}
