package org.keelmark.rules.common.baltic.hull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Figures;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.shell.Rectangle;

/**
 * One edition's hull rules for one datasheet. An edition gives the figures of its formulas as an
 * {@link Edition}, overrides the tables that it prints otherwise, and adds its own checks.
 */
public abstract class HullRules {
  private final Datasheet sheet;
  private final Level level;
  private final Citations citations;

  private final @Nullable Edition edition;

  protected HullRules(Datasheet sheet, Level level, Edition edition, Citations citations) {
    this.sheet = sheet;
    this.level = level;
    this.edition = edition;
    this.citations = citations;
  }

  /**
   * For rules that override the checks of every kind of row, and each factor of the pressure.
   *
   * @deprecated Give an {@link Edition}.
   */
  @Deprecated
  protected HullRules(Datasheet sheet, Level level, Citations citations) {
    this.sheet = sheet;
    this.level = level;
    this.edition = null;
    this.citations = citations;
  }

  /** Refuses what contradicts itself under any edition. */
  public static void validate(Datasheet sheet, Problems problems) {
    Ship.validate(sheet, problems);
    sheet.rows(Plates.TABLE).forEach(plate -> Rectangle.validate(plate, problems));
    sheet.rows(Frames.TABLE).forEach(frame -> Frames.validate(frame, problems));
    sheet.rows(Stringers.TABLE).forEach(stringer -> Member.validateRelief(stringer, problems));
    sheet.rows(WebFrames.TABLE).forEach(frame -> Member.validateRelief(frame, problems));
    Map<String, Table> owners = new HashMap<>();
    for (Table table : sheet.declaration().tables()) {
      for (Row row : sheet.rows(table)) {
        Table first = owners.putIfAbsent(row.id(), table);
        if (first != null) {
          problems.add(
              row,
              Table.ID,
              Names.quote(row.id()) + " is also used in " + first.id() + "; give each row its own");
        }
      }
    }
  }

  /** Doubts the figures that are hardly possible together. */
  public final void scrutinise(Doubts doubts) {
    ShipDoubts.scrutinise(this, doubts);
    MemberDoubts.scrutinise(this, doubts);
    Stem.scrutinise(sheet, doubts);
  }

  /** Makes every check. */
  public final void check(Findings findings) {
    checkShip(findings);
    Ship.checkAbrasion(this, findings);
    Stem.checkExtent(this, findings);
    BeltMap.check(this, findings);
    strengthened(Extents.TABLE).forEach(extent -> Extents.check(this, extent, findings));
    findings.checkAlike(
        strengthened(Plates.TABLE), Rectangle.COLUMNS, plate -> checkPlate(plate, findings));
    for (Row frame : strengthened(Frames.TABLE)) {
      if (Frames.isOrdinary(frame)) {
        Frames.passAsOrdinary(this, frame, findings);
      } else {
        checkFrame(frame, findings);
        checkMemberSteel(frame, findings);
      }
    }
    for (Row stringer : strengthened(Stringers.TABLE)) {
      checkStringer(stringer, findings);
      checkMemberSteel(stringer, findings);
    }
    for (Row frame : strengthened(WebFrames.TABLE)) {
      checkWebFrame(frame, findings);
      checkMemberSteel(frame, findings);
    }
    sheet.rows(Stem.TABLE).forEach(plate -> checkStemPlate(plate, findings));
    Stem.askForStem(sheet, findings);
    askForRegions(Extents.TABLE, row -> true, findings);
    askForRegions(Frames.TABLE, frame -> !Frames.isOrdinary(frame), findings);
  }

  protected void checkShip(Findings findings) {
    Ship.checkForwardDraught(this, findings);
    Ship.checkRudder(this, findings);
  }

  protected void checkPlate(Row plate, Findings findings) {
    Plating.checkPlate(this, plate, findings);
  }

  protected abstract void checkFrame(Row frame, Findings findings);

  protected void checkStringer(Row stringer, Findings findings) {
    Girders.checkStringer(this, stringer, findings);
  }

  protected void checkWebFrame(Row frame, Findings findings) {
    Girders.checkWebFrame(this, frame, findings);
  }

  protected void checkStemPlate(Row plate, Findings findings) {
    Plating.checkStem(this, plate, findings);
    Stem.checkSupports(this, plate, findings);
  }

  /** Checks the steel of a shell or stem plate that takes an ice pressure. */
  protected void checkPlateSteel(Row plate, Findings findings) {}

  /** The same for a frame, stringer or web frame. */
  protected void checkMemberSteel(Row member, Findings findings) {}

  /** Records the power P anew, where the pressure takes another than the datasheet's. */
  protected void power(Working w) {}

  /** Records the modulus that a transverse frame needs. */
  protected double transverseModulus(Working w, Row frame) {
    return Frames.transverseModulus(w);
  }

  /** The thickness that a stem plate needs, given what the ice pressure calls for. */
  protected double stemThickness(Working w, double underIce) {
    return underIce;
  }

  /** The depth of the belt below the lower ice waterline, in m. */
  protected double beltBelow(Region region) {
    return region.pick(
        level.pick(1.2, 0.9, 0.7, 0.7),
        level.pick(1.2, 0.75, 0.6, 0.6),
        level.pick(1.0, 0.75, 0.6, 0.6));
  }

  /** Compares the depth of the ice framing below the lower ice waterline. */
  protected Outcome framingBelow(Working w, Row extent) {
    return Extents.framingBelow(w, level, w.get(Member.REGION), 2.0, 1.6);
  }

  /** The region whose pressure a rudder takes. */
  protected Region rudderRegion() {
    return Region.MIDBODY;
  }

  /** The region as which the fore foot is strengthened. */
  protected Region foreFootRegion() {
    return Region.MIDBODY;
  }

  public final Edition edition() {
    return Objects.requireNonNull(edition, "These rules were made without an edition");
  }

  final boolean hasOwnFormulas() {
    return edition == null;
  }

  public final Datasheet sheet() {
    return sheet;
  }

  public final Level level() {
    return level;
  }

  public final Check cite(Check shared) {
    return citations.of(shared);
  }

  /** Whether the ice class asks anything of this region. */
  protected boolean strengthens(Region region) {
    return true;
  }

  /** Whether the ice class asks anything of stringers and web frames. */
  protected boolean sizesGirders() {
    return true;
  }

  /** c1, for a region that {@link #loadRegion} gives. */
  protected double regionFactor(Region region) {
    return region.pick(1, level.pick(1, 0.85, 0.70, 0.50), level.pick(0.75, 0.65, 0.45, 0.25));
  }

  /** The region whose ice pressure a plate takes, if it takes any. */
  protected Optional<Region> loadRegion(Region region) {
    return Optional.ofNullable(
        switch (region) {
          case BOW, MIDBODY, STERN -> region;
          case FORE_FOOT -> level == Level.IA_SUPER ? foreFootRegion() : null;
          case UPPER_BOW -> upperBowBelt() > 0 ? Region.MIDBODY : null;
          case TRANSOM -> Region.MIDBODY;
          case RUDDER -> rudderRegion();
          default -> null;
        });
  }

  protected final double beltAbove() {
    return level.pick(0.6, 0.5, 0.4, 0.4);
  }

  protected double framingAbove() {
    return level.pick(1.2, 1.0, 1.0, 1.0);
  }

  /** The height of the upper bow belt, in m; 0 if there is none. */
  protected double upperBowBelt() {
    return isFast() ? 2 : 0;
  }

  /** Whether the ship's speed and class call for an upper bow belt. */
  protected final boolean isFast() {
    return level.isHeavy() && sheet.get(Ship.SPEED) >= 18;
  }

  /** The height of the upper bow belt that the framing of this row must reach; 0 if none. */
  protected double upperBeltOver(Row extent) {
    Region region = extent.get(Member.REGION);
    boolean forward = region == Region.BOW || (region == Region.MIDBODY && bowStartsForwardOf(0.8));
    return isFast() && forward && !extent.get(Extents.ABAFT_02L) ? 2 : 0;
  }

  /** The height of the stem reinforcement where there is no upper bow belt, in m. */
  protected double stemAbove() {
    return 0.75;
  }

  /** The formula of the overlap of each region into the next. */
  protected String overlap() {
    return level.isHeavy() ? "min(0.04 L, 6)" : "min(0.04 L, 5)";
  }

  /** The zones that the plating must cover. */
  protected List<Zone> zones() {
    List<Zone> zones = new ArrayList<>(List.of(Zone.BOW, Zone.MIDBODY, Zone.STERN));
    if (upperBowBelt() > 0) {
      zones.add(Zone.UPPER_BOW);
    }
    if (level == Level.IA_SUPER) {
      zones.add(Zone.FORE_FOOT);
    }
    return zones;
  }

  /** Whether the bow region is known to start forward of this share of the length. */
  protected final boolean bowStartsForwardOf(double share) {
    return Working.attempt(
            sheet,
            w -> Zone.Station.BOW_START.locate(w, this) > share * sheet.get(Ship.LENGTH) + 1e-9)
        .orElse(false);
  }

  /** Whether the rules on web thickness and tripping apply to a frame. */
  public final boolean hasFrameDetails(Row frame) {
    Region region = frame.get(Member.REGION);
    return region == Region.BOW
        || level == Level.IA_SUPER
        || (level == Level.IA && region == Region.MIDBODY);
  }

  /**
   * Asks for each region of the belt of which a table that has been begun has no row that counts.
   */
  protected final void askForRegions(Table table, Predicate<Row> counts, Findings findings) {
    List<Row> rows = sheet.rows(table);
    for (Region region : List.of(Region.BOW, Region.MIDBODY, Region.STERN)) {
      if (!rows.isEmpty()
          && strengthens(region)
          && rows.stream().noneMatch(row -> row.get(Member.REGION) == region && counts.test(row))
          && (region != Region.MIDBODY || Ship.hasMidbody(sheet))) {
        findings.lacks(
            table,
            "The table %s has no row for the ice strengthening of the %s region."
                .formatted(Names.quote(table.label()), region.id()));
      }
    }
  }

  final List<Row> strengthened(Table table) {
    return sheet.rows(table).stream().filter(row -> strengthens(row.get(Member.REGION))).toList();
  }

  /**
   * Records k, the measure of the ship's size and power.
   *
   * @deprecated Only rules without an {@link Edition} need it.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  protected void size(Working w) {
    w.step("k", "Size and power of the ship", "√(Δ P) / 1000", Unit.NONE);
  }

  /**
   * Records cd from the symbols a and b and the size factor k.
   *
   * @deprecated Only rules without an {@link Edition} need it.
   */
  @Deprecated
  protected void sizeFactor(Working w) {}

  /**
   * Records ca from the load length la.
   *
   * @deprecated Only rules without an {@link Edition} need it.
   */
  @Deprecated
  protected void lengthFactor(Working w) {}

  /**
   * The formula of la for plating on longitudinals.
   *
   * @deprecated Only rules without an {@link Edition} need it.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  protected String longitudinalLoadLength() {
    return Figures.format(edition().load().spacingsLoaded()) + " s";
  }

  /**
   * Records K, the constant of the plate formulas.
   *
   * @deprecated Only rules without an {@link Edition} need it.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  protected void plateConstant(Working w) {
    w.value("K", "Constant of the plate formula", edition().plate().constant(), Unit.NONE);
  }
}
