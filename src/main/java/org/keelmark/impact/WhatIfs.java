package org.keelmark.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.RuleBook;

/** Runs a hull datasheet under every ice class. */
public final class WhatIfs {
  static final String ICE_CLASS = "iceClass";

  private static final String LEFT_OUT =
      "The weight is for shell plates on both sides, at 7.85 t/m³, by their rectangles in side view. It leaves out curvature and the girth of bottom plates, frames, stringers, web frames, the stem, the rudder and belt areas that no plate covers. Power, propeller and shafting are on other datasheets.";

  private WhatIfs() {}

  /** Whether the calculator sizes shell plates by ice class. */
  public static boolean suits(Calculator calculator) {
    Declaration declaration = calculator.declaration();
    return declaration.field(ICE_CLASS).isPresent()
        && PlateRows.fit(calculator)
        && declaration.checks().stream()
            .anyMatch(check -> check.id().equals(IceClassTrial.THICKNESS));
  }

  /** Whether the book has a calculator that {@link #suits}. */
  public static boolean existIn(RuleBook book) {
    return suiting(book.id()).findAny().isPresent();
  }

  private static Stream<Calculator> suiting(String book) {
    return Calculators.ids().stream()
        .filter(id -> id.startsWith(book + "-"))
        .map(Calculators::get)
        .filter(WhatIfs::suits);
  }

  /** For a calculator that {@link #suits}; the project's {@code particulars} are only compared. */
  public static WhatIf of(
      Calculator calculator, Map<String, Object> input, Map<String, Double> particulars) {
    Declaration declaration = calculator.declaration();
    List<String> caveats = new ArrayList<>();
    StatedFigures.of(declaration, input)
        .forEach(
            (id, value) -> {
              Double given = particulars.get(id);
              Field<Double> field = Particulars.find(id).orElseThrow();
              if (given != null && !StatedFigures.agree(given, value)) {
                caveats.add(
                    "%s is taken as the datasheet's %s, but the project states %s."
                        .formatted(field.label(), field.display(value), field.display(given)));
              }
            });
    caveats.add(LEFT_OUT);
    List<String> elsewhere =
        suiting(declaration.rules().id())
            .filter(other -> !other.id().equals(calculator.id()))
            .map(Calculator::declaration)
            .map(
                other ->
                    "Not assessed: %s. These need the datasheet \"%s\"."
                        .formatted(
                            classes(other).stream()
                                .map(Field.Option::id)
                                .collect(Collectors.joining(", ")),
                            other.title()))
            .toList();
    Optional<Object> stated =
        Optional.ofNullable(input.get(ICE_CLASS))
            .flatMap(raw -> FieldValues.convert(declaration.field(ICE_CLASS).orElseThrow(), raw));
    return new WhatIf(
        calculator.id(),
        classes(declaration).stream()
            .map(
                option ->
                    IceClassTrial.run(
                        calculator, input, option.id(), stated.equals(Optional.of(option.value()))))
            .toList(),
        elsewhere,
        caveats);
  }

  private static List<Field.Option> classes(Declaration declaration) {
    return declaration.field(ICE_CLASS).orElseThrow().options();
  }
}
