package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Cell guides, securing devices and their supports: Ch 2, 6.4 and 6.5. */
public final class ContainerSecuring implements Calculator {
  private static final Field<Double> THICKNESS =
      Scantlings.THICKNESS.usual(5, 40).label("Thickness of the guide angles");
  private static final Field<Double> ALONG =
      clearance("longitudinalClearance", "Total clearance, fore and aft");
  private static final Field<Double> ACROSS =
      clearance("transverseClearance", "Total clearance, athwartships");
  private static final Field<Boolean> TOLERANCE =
      flag("toleranceIncluded", "The clearances include the building tolerance");
  private static final Table GUIDES =
      Table.of("guides", "Cell guides", THICKNESS, ALONG, ACROSS, TOLERANCE);
  private static final Table GUIDE_MEMBERS =
      Steel.members("guideMembers", "Stresses in the cell guides")
          .help("The guides and their ties and supports, in load cases LC1 and LC4.");
  private static final Table SUPPORTS =
      Steel.members("supports", "Stresses in fittings and their supports")
          .help(
              "Securing devices of hull steel, forgings or castings, and the structure under them, at the MSL or the greatest support force.")
          .essential();

  private static final Field<Double> MSL =
      load("securingLoad", "Maximum securing load").symbol("MSL");
  private static final Field<Double> BREAKING =
      load("breakingLoad", "Minimum breaking load")
          .usual(50, 4000)
          .symbol("Pm")
          .help("As tested; for a fixed fitting, allowing for its welding.");
  private static final Field<Double> FORCE = load("force", "Greatest calculated force").symbol("F");
  private static final Table DEVICES =
      Table.of("devices", "Securing devices", MSL, BREAKING, FORCE).essential();
  private static final Field<Double> RATING =
      load("rating", "Tested capability")
          .usual(50, 2500)
          .symbol("F_ISO")
          .help("From the ISO standard for the container.");
  private static final Table CONTAINERS =
      Table.of("containerForces", "Forces on the containers", FORCE, RATING)
          .help("Racking, corner post compression, and each load on a corner fitting.")
          .essential();

  private static final Check ANGLE =
      Check.of("guide-thickness", "Thickness of the guide angles", "Ch 2, 6.4.2.2", MM);
  private static final Check LONGITUDINAL =
      Check.of("longitudinal-clearance", "Clearance fore and aft", "Ch 2, 6.4.2.4", MM);
  private static final Check TRANSVERSE =
      Check.of("transverse-clearance", "Clearance athwartships", "Ch 2, 6.4.2.4", MM);
  private static final Check GUIDE_NORMAL =
      Check.of("guide-normal-stress", "Normal stress in the cell guides", "Ch 2, 6.5.7.3", N_MM2);
  private static final Check GUIDE_SHEAR =
      Check.of("guide-shear-stress", "Shear stress in the cell guides", "Ch 2, 6.5.7.4", N_MM2);
  private static final Check SUPPORT_NORMAL =
      Check.of(
          "support-normal-stress",
          "Normal stress in the fitting or support",
          "Ch 2, 6.5.7.3",
          N_MM2);
  private static final Check SUPPORT_SHEAR =
      Check.of(
          "support-shear-stress", "Shear stress in the fitting or support", "Ch 2, 6.5.7.4", N_MM2);
  private static final Check RATED =
      Check.of("securing-load", "Maximum securing load", "Ch 2, 6.5.7.2", KN);
  private static final Check LOADED =
      Check.of("device-force", "Force in the device", "Ch 2, 6.4.1.3 and 6.5.7.2", KN);
  private static final Check BOX =
      Check.of("container-force", "Force on the container", "Ch 2, 6.5.7.1", KN);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-container-securing",
              "Container securing: cell guides, loads and fittings",
              Book.INTLREG)
          .document("Container stowage and securing manual, with its drawings")
          .section("Ship", Notation.FIELD, Dimensions.BREADTH)
          .section("Motions", SecuringLoads.FIELDS)
          .tables(
              SecuringLoads.POSITIONS,
              SecuringLoads.WALLS,
              DEVICES,
              CONTAINERS,
              GUIDES,
              GUIDE_MEMBERS,
              SUPPORTS)
          .checksIn(SecuringLoads.class, ContainerSecuring.class)
          .parts(
              Part.of("manual", "Design loads and securing devices")
                  .fields(SecuringLoads.FIELDS)
                  .tables(SecuringLoads.POSITIONS, SecuringLoads.WALLS, DEVICES, CONTAINERS)
                  .checksIn(SecuringLoads.class)
                  .checks(RATED, LOADED, BOX),
              Part.of("guides", "Cell guides")
                  .tables(GUIDES, GUIDE_MEMBERS)
                  .checks(ANGLE, LONGITUDINAL, TRANSVERSE, GUIDE_NORMAL, GUIDE_SHEAR),
              Part.of("supports", "Fittings and their supports")
                  .tables(SUPPORTS)
                  .checks(SUPPORT_NORMAL, SUPPORT_SHEAR))
          .readings(
              Steel.READING, "The Section's references to 5.8 and 5.9 are read as to 6.4 and 6.5.")
          .notChecked(
              "The lashing analysis itself. The book has no model of a stack and no container ratings, so forces, stresses and ratings are taken as entered (Ch 2, 6.5.4 to 6.5.6).",
              "The motions and the components of acceleration, which come from Pt 3, Ch 4; and whether the positions listed are the worst (6.5.3).",
              "The container masses of 30,480 kg, the neglect of friction, tolerances and any prestress (6.5.1, 6.5.2).",
              "Guide heads and ties, the least working clearance, cones, locks, mixed stowage and securing against lifting (6.4.2, 6.4.3).",
              "Supports that also carry hull girder stress, buckling and corrosion additions (6.5.7.5 to 6.5.7.8).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Steel.scrutinise(sheet, doubts, GUIDE_MEMBERS, SUPPORTS);
    SecuringLoads.scrutinise(sheet, doubts);
    for (Row device : sheet.rows(DEVICES)) {
      doubts.between(device, FORCE, "0.12 MSL", "", "the securing load");
      doubts.between(device, BREAKING, "", "8 MSL", "the securing load");
    }
    sheet
        .rows(CONTAINERS)
        .forEach(row -> doubts.between(row, FORCE, "0.12 F_ISO", "", "the container's capability"));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    SecuringLoads.check(sheet, findings);
    for (Row device : sheet.rows(DEVICES)) {
      findings.check(RATED, device, Demand.atMost(MSL, "0.5 Pm"));
      findings.check(LOADED, device, Demand.atMost(FORCE, "min(MSL, 0.5 Pm)"));
    }
    sheet.rows(CONTAINERS).forEach(row -> findings.check(BOX, row, Demand.atMost(FORCE, "F_ISO")));
    guides(sheet, findings);
    sheet
        .rows(SUPPORTS)
        .forEach(member -> stresses(member, findings, SUPPORT_NORMAL, SUPPORT_SHEAR));
  }

  private static void guides(Datasheet sheet, Findings findings) {
    List<Row> guides = sheet.rows(GUIDES);
    List<Row> members = sheet.rows(GUIDE_MEMBERS);
    if (Notation.isCarrier(sheet) || !guides.isEmpty() || !members.isEmpty()) {
      String reason =
          "A ship with cell guides gives both their sizes and their stresses, and every Container Carrier has them (Ch 2, 6.1.1.3, 6.5.5.4).";
      findings.require(GUIDES, reason);
      findings.require(GUIDE_MEMBERS, reason);
    } else {
      findings.notNeeded(GUIDE_MEMBERS);
    }
    for (Row guide : guides) {
      findings.check(
          ANGLE,
          guide,
          Demand.atLeast(THICKNESS, 12).soft("The book asks for this thickness \"normally\"."));
      findings.check(LONGITUDINAL, guide, w -> w.atMost(ALONG, w.get(TOLERANCE) ? 45 : 40));
      findings.check(TRANSVERSE, guide, w -> w.atMost(ACROSS, w.get(TOLERANCE) ? 30 : 25));
    }
    members.forEach(member -> stresses(member, findings, GUIDE_NORMAL, GUIDE_SHEAR));
  }

  private static void stresses(Row member, Findings findings, Check normal, Check shear) {
    Steel.checkStresses(member, findings, normal, "210 / km", shear, "120 / km");
  }

  private static Field<Double> clearance(String id, String label) {
    return figure(id, label, MM, 1000)
        .usual(8, 150)
        .help("Between the container and the guides, both gaps together.");
  }

  private static Field<Double> load(String id, String label) {
    return figure(id, label, KN, 20_000);
  }
}
