package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.common.stability.Conditions;

/** The figures that every document of the ship gives. */
final class Hull {
  static final Field<Double> LENGTH = Conditions.RULE_LENGTH.usual(40, 350);
  static final Field<Double> BREADTH = Particulars.BREADTH.symbol("B").sameAs(Particulars.BREADTH);
  static final Field<Double> DEPTH = Particulars.DEPTH.symbol("D").sameAs(Particulars.DEPTH);
  static final Field<Double> SUBMERGED =
      number("submergedDraught", "Maximum submerged draught", M, 1, 80)
          .symbol("T_s")
          .help("Above the moulded base line, where it is greatest.");
  static final Field<?>[] FIELDS = {LENGTH, BREADTH, DEPTH, SUBMERGED};

  private Hull() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, SUBMERGED, "D + 0.5", "5 D", "the depth to the cargo deck");
  }
}
