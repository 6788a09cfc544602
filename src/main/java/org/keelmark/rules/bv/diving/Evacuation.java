package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.demand.Demand;

/** The means by which divers in saturation leave the ship. */
final class Evacuation {
  private static final Field<String> SYSTEM =
      choice("divingSystem", "Deep (DD) or shallow (SD) diving", List.of("DD", "SD"))
          .help("Not for diving support-capable.")
          .optional();
  private static final Field<Double> DIVERS =
      count("divers", "Most divers under pressure", 1, 200).usual(2, 36).symbol("n_d").optional();
  private static final Field<Double> PLACES =
      tally("evacuationCapacity", "Divers that the hyperbaric evacuation system takes")
          .usual(0, 72);
  static final Field<?>[] FIELDS = {SYSTEM, DIVERS, PLACES};

  private static final Check CAPACITY =
      Check.of(
          "evacuation-capacity",
          "Capacity of the hyperbaric evacuation system",
          "Ch 7, Sec 5, [4.1.1] and [4.2.1]");

  private Evacuation() {}

  static void check(Datasheet sheet, Findings findings) {
    if (!Support.isOnlyCapable(sheet) && !sheet.find(SYSTEM).equals(Optional.of("SD"))) {
      findings.check(CAPACITY, Demand.atLeast(PLACES, "n_d").given(SYSTEM));
    }
  }
}
