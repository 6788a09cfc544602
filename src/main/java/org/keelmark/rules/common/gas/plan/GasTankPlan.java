package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.M;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.tank.DamageExtents;

/**
 * The pre-check of a tank plan. A book supplies its product list, its clauses and its differences.
 */
public abstract class GasTankPlan implements Calculator {
  /** The classes that declare the checks which every book makes. */
  protected static Class<?>[] sharedChecks() {
    return new Class<?>[] {
      ShipChecks.class,
      Location.class,
      Containment.class,
      Loading.class,
      Carriage.class,
      SpecialProducts.class
    };
  }

  /** Begins a declaration with the datasheet, and the matters left to the surveyor. */
  protected static Declaration.Builder declare(String id, Book book, Field<?>... hull) {
    return begin(id, book, hull)
        .version(2)
        .tables(Tanks.TABLE, Cargoes.TABLE)
        .notChecked(
            "Segregation of the cargo area, accommodation and openings, access, air locks, bilge and ballast arrangements.",
            "Tank scantlings, supports, insulation and materials, and the full formula for the least design pressure of a type C tank.",
            "Flammable liquids or products carried between the cargo tanks and the shell.",
            "That every tank, and every product that the ship is to carry, is listed.",
            "A higher vapour pressure in harbour, and the means of keeping a tank above its design temperature.",
            "The densities, boiling points and vapour pressures entered, beyond that they lie near the product's own.",
            "Whether suction wells are as small as practicable, and whether the hull steel suits its duty as a secondary barrier.",
            "The products' special requirements other than those with a finding here, and the cooling plant's capacity.");
  }

  /** Begins a declaration with the ship's figures alone, for an edition with tables of its own. */
  protected static Declaration.Builder begin(String id, Book book, Field<?>... hull) {
    return Declaration.of(id, "Gas carrier tank plan and loading limits", book)
        .document("Tank plan or general arrangement, with the lists of cargoes and loading limits")
        .section(
            "Ship",
            PlanShip.TYPE,
            GasShip.LENGTH,
            GasShip.BREADTH,
            PlanShip.DEPTH,
            PlanShip.DRAUGHT,
            PlanShip.KEEL_LAID,
            PlanShip.PRESSURE_CONTROL,
            PlanShip.AUXILIARY_FUEL)
        .section("Hull", hull);
  }

  protected abstract ProductList products();

  /** Whether the book wants a double bottom even where no tank needs a secondary barrier. */
  protected boolean alwaysWantsDoubleBottom() {
    return false;
  }

  /** Whether a ship that lets the pressure build up may count as having cargo control. */
  protected boolean acceptsPressureBuildUp() {
    return true;
  }

  /** Judges how full a tank becomes, in per cent, when its cargo warms to the relief setting. */
  protected Outcome liquidFull(Working w, Row tank, double level) {
    return w.note("A tank that would become liquid full needs an additional relief system.")
        .atMost(level, 100);
  }

  /** The height that a suction well may only enter by concession, under the symbol {@code v}. */
  protected double protectedHeight(Working w, Datasheet sheet) {
    return DamageExtents.gasBottomHeight(w);
  }

  /** Judges a well that may enter the protected height, in a ship without a double bottom. */
  protected Outcome wellInSingleBottom(Working w) {
    return w.atLeast(Tanks.WELL, w.step("z", "Lowest level of a well", "v − 0.35", M));
  }

  /** The checks that only this book makes. */
  protected abstract void checkFurther(Datasheet sheet, List<PlanTank> tanks, GasFindings findings);

  /** The first keel date to which the book's edition of the Code applies. */
  protected LocalDate firstKeelDate() {
    return LocalDate.MIN;
  }

  /** Whether the pictures show the assumed damage. */
  protected boolean assumesDamage() {
    return false;
  }

  /** Why the vapour pressure at 45 °C cannot be asked of this cargo, if it cannot. */
  protected Optional<String> vapourPressureDoubt(Row cargo) {
    return Optional.empty();
  }

  /** Goes beside the findings. */
  protected String edition() {
    return GasFindings.EDITION;
  }

  /** The keel date, the double bottom and the side tanks. */
  protected void checkHull(Datasheet sheet, List<PlanTank> tanks, GasFindings findings) {
    ShipChecks.checkHull(this, sheet, tanks, findings);
  }

  /** The length of bottom damage abaft the foremost 0.3 L. */
  protected double bottomDamageAft(Working w) {
    return DamageExtents.bottomLengthAft(w);
  }

  /** The ship type whose distances the tank must keep. */
  protected ShipType locationType(PlanTank tank) {
    return tank.locationType();
  }

  /** The least distance to the shell in any direction, as the pictures draw it. */
  protected double shellClearance(PlanTank tank) {
    return DamageExtents.SHELL_CLEARANCE;
  }

  protected void checkShellDistance(PlanTank tank, GasFindings findings) {
    Location.checkShell(tank, findings);
  }

  /** Whether the edition has rules for this type of tank. */
  protected boolean knows(TankType type) {
    return true;
  }

  protected void checkPadding(Row tank, GasFindings findings) {
    Containment.checkPadding(tank, findings);
  }

  /** Judges the filling limit of the tank in hand. */
  protected Outcome judgeFillingLimit(Working w) {
    return w.atMost(Tanks.FILLING_LIMIT, 98)
        .orReview("A higher filling limit needs the society's consent.");
  }

  /** Records, as {@code FL}, the filling limit that a loading limit may rest on. */
  protected void countedFillingLimit(Working w, Row tank) {
    fillingLimit(w, tank);
  }

  /** Whether a cargo other than chlorine may take its reference temperature from cargo control. */
  protected Outcome controlledBasis(Working w, Row cargo) {
    return Loading.controlled(w, this);
  }

  /** Whether the ship's means of pressure control suit the cargo. */
  protected void checkControl(Row cargo, GasFindings findings) {
    Carriage.checkControl(this, cargo, findings);
  }

  /** What a product asks of the gas with which it is padded or discharged. */
  protected void checkProductPadding(String product, Row cargo, GasFindings findings) {
    SpecialProducts.checkDischarge(product, cargo, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    GasTank.requireRows(sheet, Tanks.TABLE, Cargoes.TABLE, problems);
    for (Row cargo : sheet.rows(Cargoes.TABLE)) {
      problems.notAbove(cargo, Cargoes.DENSITY_REFERENCE, Cargoes.DENSITY_LOADING);
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    if (sheet.get(PlanShip.DOUBLE_BOTTOM) > 0) {
      doubts.between(
          sheet, PlanShip.DOUBLE_BOTTOM, "0.5", "B / 4", "the breadth and the room to enter it");
    }
    sheet.rows(Tanks.TABLE).forEach(tank -> PlanDoubts.tank(tank, doubts));
    for (Row cargo : sheet.rows(Cargoes.TABLE)) {
      PlanDoubts.cargo(cargo, doubts);
      SpecialProducts.scrutinise(products().idOf(cargo), cargo.follow(GasTank.REFERENCE), doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    GasFindings shared = new GasFindings(sheet, findings);
    List<PlanTank> tanks =
        sheet.rows(Tanks.TABLE).stream().map(row -> PlanTank.of(row, products())).toList();
    findings.remark(edition());
    ShipChecks.check(this, sheet, tanks, shared);
    checkFurther(sheet, tanks, shared);
    for (PlanTank tank : tanks) {
      Location.check(this, tank, shared);
      Containment.check(this, tank, shared);
    }
    Map<Row, Finding> limits = new LinkedHashMap<>();
    for (Row cargo : sheet.rows(Cargoes.TABLE)) {
      Carriage.check(this, cargo, shared);
      limits.put(cargo, Loading.check(this, cargo, shared));
      SpecialProducts.check(this, cargo, shared);
    }
    findings.draw(
        () -> PlanPictures.byClearance(PlanPictures.sections(this, sheet, tanks), tanks, shared));
    findings.draw(
        () -> PlanPictures.byClearance(PlanPictures.layout(this, sheet, tanks), tanks, shared));
    findings.draw(() -> LoadingPicture.of(products(), limits));
  }

  /** The filling limit of a tank, recorded in the working. */
  protected static double fillingLimit(Working w, Row tank) {
    return w.get(tank, Tanks.FILLING_LIMIT);
  }
}
