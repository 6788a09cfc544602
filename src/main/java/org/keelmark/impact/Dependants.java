package org.keelmark.impact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;

/**
 * Figures that usually move with a particular without being the same quantity. Keelmark cannot work
 * them out, so it says that it has left them as they were.
 */
final class Dependants {
  private static final List<String> WATERLINE =
      List.of(
          "displacement",
          "waterlineLength",
          "upperDraughtAft",
          "upperDraughtMid",
          "upperDraughtFwd");
  private static final List<String> LOADED =
      Stream.concat(
              WATERLINE.stream(), Stream.of("draught", "summerFreshWaterDraught", "deadweight"))
          .toList();
  private static final List<String> LENGTHS =
      List.of(
          "ruleLength",
          "loadLineLength",
          "freeboardLength",
          "lengthBetweenPerpendiculars",
          "waterlineLength");

  /** The ids of datasheet fields, by particular. */
  private static final Map<Field<Double>, List<String>> FIELDS =
      Map.ofEntries(
          Map.entry(Particulars.RULE_LENGTH, LENGTHS),
          Map.entry(Particulars.LOAD_LINE_LENGTH, LENGTHS),
          Map.entry(Particulars.BREADTH, List.of("breadth", "displacement")),
          Map.entry(Particulars.DRAUGHT, LOADED),
          Map.entry(Particulars.DISPLACEMENT, LOADED),
          Map.entry(Particulars.DEADWEIGHT, LOADED),
          Map.entry(Particulars.ICE_DISPLACEMENT, WATERLINE),
          Map.entry(
              Particulars.UPPER_ICE_DRAUGHT_AFT,
              List.of("displacement", "waterlineLength", "upperDraughtMid")),
          Map.entry(
              Particulars.UPPER_ICE_DRAUGHT_FWD,
              List.of("displacement", "waterlineLength", "upperDraughtMid")),
          Map.entry(Particulars.LOWER_ICE_DRAUGHT_AFT, List.of("lowerDraughtMid")),
          Map.entry(Particulars.LOWER_ICE_DRAUGHT_FWD, List.of("lowerDraughtMid")),
          Map.entry(
              Particulars.ENGINE_POWER,
              List.of(
                  "enginePower",
                  "propellerPower",
                  "asternPower",
                  "bollardPull",
                  "stationKeepingPower")),
          Map.entry(
              Particulars.BOLLARD_PULL, List.of("measuredBollardPull", "escortTowlineForce")));

  private static final Set<Field<Double>> SUMMER =
      Set.of(Particulars.DRAUGHT, Particulars.DISPLACEMENT, Particulars.DEADWEIGHT);

  /** Tables and curves of every subject rest on these. */
  private static final Set<Field<Double>> HULL_FORM =
      Set.of(
          Particulars.RULE_LENGTH,
          Particulars.LOAD_LINE_LENGTH,
          Particulars.BREADTH,
          Particulars.DEPTH,
          Particulars.DRAUGHT,
          Particulars.DISPLACEMENT,
          Particulars.DEADWEIGHT);

  private static final Set<Field<Double>> ICE_WATERLINES =
      Set.of(
          Particulars.UPPER_ICE_DRAUGHT_AFT,
          Particulars.UPPER_ICE_DRAUGHT_FWD,
          Particulars.LOWER_ICE_DRAUGHT_AFT,
          Particulars.LOWER_ICE_DRAUGHT_FWD);

  private Dependants() {}

  /** What this datasheet states that may follow the moved particulars, and was not moved. */
  static List<String> leftAlone(
      List<Field<Double>> moved, Declaration declaration, Map<String, ?> input) {
    Set<String> movedIds = moved.stream().map(Field::id).collect(Collectors.toSet());
    List<String> left = new ArrayList<>();
    moved.stream()
        .flatMap(particular -> FIELDS.getOrDefault(particular, List.of()).stream())
        .distinct()
        .filter(input::containsKey)
        .flatMap(id -> declaration.field(id).stream())
        .filter(field -> field.particular().filter(movedIds::contains).isEmpty())
        .forEach(field -> left.add(field.label()));
    boolean iceSheet = declaration.field(WhatIfs.ICE_CLASS).isPresent();
    if (!Collections.disjoint(moved, HULL_FORM)
        || (iceSheet && !Collections.disjoint(moved, ICE_WATERLINES))) {
      declaration.tables().stream()
          .filter(table -> input.containsKey(table.id()))
          .forEach(table -> left.add(table.label()));
    }
    return left;
  }

  /** What to say of the change as a whole. */
  static List<String> caveats(Design before, Design after, List<Declaration> datasheets) {
    List<Field<Double>> moved = before.moved(after);
    List<String> caveats = new ArrayList<>();
    boolean ice =
        after.particulars().containsKey(Particulars.ICE_DISPLACEMENT.id())
            || datasheets.stream().anyMatch(each -> each.field(WhatIfs.ICE_CLASS).isPresent());
    if (ice && !Collections.disjoint(moved, SUMMER)) {
      caveats.add(
          "The summer draught, displacement and deadweight do not move the ice waterlines or the ice displacement. If those change too, they must be in the proposal.");
    }
    for (Field<Double> particular : moved) {
      if (!after.particulars().containsKey(particular.id())) {
        caveats.add(
            particular.label() + " is no longer stated, so each datasheet keeps its own figure.");
      } else if (datasheets.stream()
          .flatMap(each -> each.fields().stream())
          .noneMatch(field -> field.particular().equals(Optional.of(particular.id())))) {
        caveats.add(
            particular.label() + " is in no current datasheet, so nothing was re-run for it.");
      }
    }
    return caveats;
  }
}
