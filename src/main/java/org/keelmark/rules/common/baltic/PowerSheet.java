package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Unit.M;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.hull.Ship;

/**
 * The datasheet of the power, the starting air and the sea chest. The last two are on another
 * drawing, whose datasheet needs no hull form.
 */
public final class PowerSheet {
  public static final Field<Double> RULE_LENGTH =
      Ship.LENGTH.symbol("L_rule").help("Needed for ICE-C only.").optional();
  public static final Field<Boolean> ICE_BOW =
      Field.flag("iceBow", "Bow designed for ice").help("Counts for ICE-C only.");
  public static final Field<Double> NOZZLE =
      Field.number("nozzleDiameter", "Outer diameter of the nozzle", M, 0.5, 20)
          .symbol("D_n")
          .orDerived("no nozzle")
          .unasked("which needs the most power");
  public static final Part POWER =
      Part.of("power", "Propulsion power")
          .tables(Channel.WATERLINES)
          .checks(IcePower.ENGINE_POWER, IcePower.BOTH_WATERLINES);

  private PowerSheet() {}

  /**
   * Begins a declaration with all that INTLREG reads. The Finnish-Swedish regulations take it too.
   */
  public static Declaration.Builder declare(
      String id, Book book, Variants variants, Field<?>... morePropulsion) {
    Field<?>[] propulsion =
        variants.in(
            IcePower.POWER,
            IcePower.PROPELLERS.optional(),
            Propeller.TYPE.optional(),
            Propeller.DRIVE,
            Propeller.DIAMETER.optional(),
            NOZZLE);
    return begin(id, book)
        .section(
            "Ship",
            variants.in(
                IceClass.FIELD,
                Channel.LENGTH.optional(),
                Channel.BREADTH.optional(),
                Channel.BULB,
                RULE_LENGTH,
                ICE_BOW))
        .section(
            "Propulsion",
            Stream.of(propulsion, morePropulsion).flatMap(Stream::of).toArray(Field<?>[]::new))
        .section(
            "Starting air",
            StartingAir.ON_AIR,
            StartingAir.REVERSING,
            StartingAir.STARTS,
            StartingAir.STARTS_OF_MAIN_CLASS,
            StartingAir.CHARGING_TIME)
        .section(
            "Sea chest",
            SeaChest.AUXILIARY_POWER,
            SeaChest.VOLUME,
            SeaChest.HEIGHT,
            SeaChest.SUCTION_DEPTH,
            SeaChest.TWO_CHESTS,
            SeaChest.PIPE_AREA,
            SeaChest.STRAINER_AREA,
            SeaChest.RECIRCULATES,
            SeaChest.FEEDS_FIRE_PUMP)
        .tables(Channel.WATERLINES);
  }

  public static Declaration.Builder begin(String id, Book book) {
    return Declaration.of(
            id, "Baltic ice class: propulsion power, starting air and sea chest", book)
        .document("Propulsion power calculation; sea inlets and starting air");
  }

  /** Demands what the power formula needs, unless the datasheet is for the other drawing alone. */
  public static void validate(Datasheet sheet, String iceClass, Problems problems) {
    if (sheet.rows(Channel.WATERLINES).isEmpty() && hasAuxiliaries(sheet)) {
      return;
    }
    Stream.of(
            Channel.LENGTH,
            Channel.BREADTH,
            IcePower.PROPELLERS,
            Propeller.TYPE,
            Propeller.DIAMETER)
        .forEach(field -> problems.require(sheet, field, "for " + iceClass));
    IcePower.validate(sheet, problems);
  }

  /** Whether the datasheet gives anything of the starting air or the sea chest. */
  public static boolean hasAuxiliaries(Datasheet sheet) {
    return sheet.declaration().parts().stream()
        .filter(part -> !part.id().equals(POWER.id()))
        .flatMap(part -> part.members().stream())
        .flatMap(id -> sheet.declaration().field(id).stream())
        .anyMatch(sheet::has);
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    IcePower.scrutinise(sheet, doubts);
    IcePower.scrutiniseAdditional(sheet, doubts);
    doubts.between(sheet, NOZZLE, "D", "1.6 D", "the propeller's diameter");
    StartingAir.scrutinise(sheet, doubts);
    SeaChest.scrutinise(sheet, doubts);
  }

  /**
   * The parts to ask of a datasheet. Where none is named, one that gives nothing but the power
   * answers for the power alone, and its report says so. Such are the datasheets of register lines
   * that were stored before the calculator had parts.
   */
  public static Set<String> asked(
      Declaration declaration, Map<String, ?> input, Set<String> named) {
    boolean powerOnly =
        declaration.parts().stream()
            .filter(part -> !part.id().equals(POWER.id()))
            .flatMap(part -> part.members().stream())
            .allMatch(id -> Objects.toString(input.get(id), "").isBlank());
    return named.isEmpty() && powerOnly ? Set.of(POWER.id()) : named;
  }
}
