package org.keelmark.rules.common.gas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Working;

/**
 * One row of a book's list of products.
 *
 * @param shipType the least protected type that may carry it
 * @param fullVapourPressure whether the tank must hold it at ambient temperature even if cooled
 * @param maxQuantity the most that one tank may hold, in m³
 * @param detection F for flammable vapour, T for toxic, O for oxygen, A for an asphyxiant
 * @param gauging I, C or R: the most open kind of level gauge allowed
 * @param requirements the clauses of special requirements, in the book's numbering
 * @param notes what is doubtful in a cell, for the finding that reads it
 */
public record Product(
    String id,
    String name,
    ShipType shipType,
    TankNeed containment,
    boolean fullVapourPressure,
    OptionalDouble maxQuantity,
    String detection,
    String gauging,
    List<String> requirements,
    Map<Cell, String> notes) {

  public static final String AMMONIA = "ammonia";
  public static final String CARBON_DIOXIDE = "carbon-dioxide";
  public static final String RECLAIMED_CARBON_DIOXIDE = "carbon-dioxide-reclaimed";
  public static final String CHLORINE = "chlorine";
  public static final String METHANE = "methane";
  public static final String ETHYLENE_OXIDE = "ethylene-oxide";
  public static final String PROPYLENE_OXIDE = "propylene-oxide";
  public static final String MIXED_OXIDES = "ethylene-oxide-propylene-oxide";

  /** The tanks in which a product may be carried. */
  public enum TankNeed implements Choice {
    ANY,
    INDEPENDENT,
    TYPE_C
  }

  /** The cells of the list that can carry a note. */
  public enum Cell implements Choice {
    SHIP_TYPE,
    TANK,
    GAUGING,
    REQUIREMENTS
  }

  /** Whether the id is that of either grade. */
  public static boolean isCarbonDioxide(String id) {
    return id.equals(CARBON_DIOXIDE) || id.equals(RECLAIMED_CARBON_DIOXIDE);
  }

  public boolean isFlammable() {
    return detection.contains("F");
  }

  public boolean isToxic() {
    return detection.contains("T");
  }

  /** Whether the list gives this clause, or one that contains it. */
  public boolean refersTo(String clause) {
    return requirements.stream().anyMatch(listed -> (clause + ".").startsWith(listed + "."));
  }

  /** Says in the finding what is doubtful about the cell, if anything is. */
  public void noteOn(Cell cell, Working w) {
    Optional.ofNullable(notes.get(cell)).ifPresent(w::note);
  }
}
