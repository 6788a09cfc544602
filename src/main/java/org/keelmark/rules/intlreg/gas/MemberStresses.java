package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.pressure.Tank;

/** The nominal stresses from the structural analysis of a prismatic independent tank. */
final class MemberStresses {
  enum Member implements Choice {
    PRIMARY,
    SECONDARY,
    TERTIARY
  }

  enum Load implements Choice {
    STATIC,
    STATIC_AND_DYNAMIC
  }

  /** Tables 3.5.2 to 3.5.4: the shares of yield stress and tensile strength, by kind of member. */
  private static final double[][] FERRITIC = {{0.70, 0.50}, {0.75, 0.525}, {0.80, 0.56}};

  private static final double[][] AUSTENITIC = {{0.80, 0.375}, {0.85, 0.40}, {0.90, 0.425}};
  private static final double[][] ALUMINIUM = {{0.75, 0.35}, {0.80, 0.375}, {0.85, 0.40}};

  private static final Field<Member> MEMBER =
      Field.choice("member", "Member", Member.class)
          .help(
              "Primary: webs, stringers and girders. Secondary: stiffeners. Tertiary: plate panels.");
  private static final Field<Load> LOAD = Field.choice("load", "Load", Load.class);
  private static final Field<Double> STRESS =
      number("stress", "Greatest equivalent stress", N_MM2, 0, 3000).usual(15, 700);
  private static final Field<Double> SHEAR =
      number("shearStress", "Greatest mean shear stress", N_MM2, 0, 3000)
          .optional()
          .usual(10, 400)
          .help("In a primary member of a type A tank.");
  static final Table TABLE =
      Table.of(
          "memberStresses",
          "Stresses in prismatic independent tanks",
          GasTank.REFERENCE,
          MEMBER,
          LOAD,
          STRESS,
          SHEAR);

  static final Check EQUIVALENT =
      Check.of("member-stress", "Equivalent stress", "Ch 18, 5.5.2.3, 5.5.3.6, 5.8.4.1", N_MM2);
  static final Check MEAN_SHEAR =
      Check.of("member-shear", "Mean shear stress", "Ch 18, 5.5.3.6", N_MM2);

  private MemberStresses() {}

  static void check(Row tank, Findings findings) {
    boolean typeA = tank.get(GasTank.TYPE) == TankType.TYPE_A;
    List<Row> rows = tank.sheet().rows(TABLE, GasTank.REFERENCE, tank);
    for (Member member : typeA ? List.of(Member.PRIMARY) : List.of(Member.values())) {
      if (rows.stream()
              .filter(row -> row.get(MEMBER) == member)
              .map(row -> row.get(LOAD))
              .distinct()
              .count()
          < 2) {
        findings.lacks(
            TABLE,
            "List the stress in the "
                + member.id()
                + " members of "
                + Names.quote(tank.id())
                + " under both loads.");
      }
    }
    for (Row row : rows) {
      findings.check(EQUIVALENT, row, w -> typeA ? typeA(w, tank) : typeB(w, tank));
      if (typeA && row.get(MEMBER) == Member.PRIMARY) {
        findings.check(
            MEAN_SHEAR,
            row,
            w -> w.atMost(SHEAR, scaled(w, tank, isStatic(w) ? "80 f1" : "115 f1")));
      }
    }
  }

  /** Records the stress {@code σ_all} that a type B tank may bear at sea. */
  static double inTypeB(Working w, Tank.Material material, Member member) {
    double[][] table =
        material.isFerritic()
            ? FERRITIC
            : material == Tank.Material.AUSTENITIC ? AUSTENITIC : ALUMINIUM;
    double[] shares =
        switch (member) {
          case PRIMARY -> table[0];
          case SECONDARY -> table[1];
          case TERTIARY -> table[2];
        };
    w.under("Ch 18, 5.8.4.1").value("η_F", "Share of the yield stress", shares[0], NONE);
    w.value("η_B", "Share of the tensile strength", shares[1], NONE);
    return w.step("σ_all", "Allowable stress", "min(η_F Re, η_B Rm)", N_MM2);
  }

  private static Outcome typeA(Working w, Row tank) {
    return switch (w.get(MEMBER)) {
      case PRIMARY -> w.atMost(STRESS, scaled(w, tank, isStatic(w) ? "150 f1" : "215 f1"));
      case SECONDARY -> w.atMost(STRESS, scaled(w, tank, isStatic(w) ? "160 f1" : "215 f1"));
      case TERTIARY ->
          w.review(
              "The chapter gives no stress for the plate panels of a type A tank, only their thickness.");
    };
  }

  private static Outcome typeB(Working w, Row tank) {
    w.get(tank, Tank.YIELD);
    w.get(tank, Tank.TENSILE);
    double atSea = inTypeB(w, w.get(tank, Tank.MATERIAL), w.get(MEMBER));
    return w.atMost(
        STRESS, isStatic(w) ? w.step("σ_s", "Allowable static stress", "0.7 σ_all", N_MM2) : atSea);
  }

  private static double scaled(Working w, Row tank, String formula) {
    w.get(tank, GravityTanks.FACTOR);
    return w.step("σ_all", "Allowable stress", formula, N_MM2);
  }

  private static boolean isStatic(Working w) {
    return w.get(LOAD) == Load.STATIC;
  }
}
