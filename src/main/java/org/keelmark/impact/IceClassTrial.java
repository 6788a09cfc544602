package org.keelmark.impact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Finding;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Report;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.common.baltic.hull.BeltMap;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** Runs a hull datasheet under one ice class, and weighs the plating that it would lack. */
final class IceClassTrial {
  static final String THICKNESS = Plates.THICKNESS.id();
  private static final String REGION = "region";

  /** In t per m² and mm. */
  private static final double STEEL = 7.85e-3;

  private IceClassTrial() {}

  static WhatIf.UnderClass run(
      Calculator calculator, Map<String, Object> given, String iceClass, boolean stated) {
    Map<String, Object> input = new LinkedHashMap<>(given);
    input.put(WhatIfs.ICE_CLASS, iceClass);
    try {
      Report report = calculator.run(input);
      Map<String, Map<String, Object>> plates = new LinkedHashMap<>();
      for (Map<String, Object> row : Json.rows(input.get(PlateRows.TABLE)).orElse(List.of())) {
        plates.put(
            String.valueOf(
                FieldValues.convert(
                        Table.ID, Objects.requireNonNullElse(row.get(Table.ID.id()), ""))
                    .orElse("")),
            new LinkedHashMap<>(row));
      }
      Map<String, String> regions = moveRegions(calculator, input, report, plates);
      input.put(PlateRows.TABLE, List.copyOf(plates.values()));
      return weigh(
          iceClass,
          stated,
          report,
          regions.isEmpty() ? report : calculator.run(input),
          plates,
          regions);
    } catch (InvalidDatasheetException refusal) {
      return new WhatIf.UnderClass(
          iceClass,
          stated,
          true,
          Verdict.MISSING_DATA,
          Texts.count(refusal.problems().size(), "problem"),
          refusal.problems().get(0).toString(),
          List.of(),
          null,
          0,
          List.of());
    }
  }

  /**
   * A higher class has a larger belt, so a plate must be sized for the region that it then lies in.
   */
  private static Map<String, String> moveRegions(
      Calculator calculator,
      Map<String, Object> input,
      Report report,
      Map<String, Map<String, Object>> plates) {
    Map<String, String> moved = new HashMap<>();
    if (calculator.alone() instanceof ShellRegions map) {
      Function<Rectangle, Optional<String>> regions = map.regions(calculator.ship(input));
      for (Finding finding : report.findings()) {
        Map<String, Object> plate = plates.get(finding.item());
        if (plate != null
            && finding.check().equals(BeltMap.PLATE_REGION.id())
            && finding.verdict() == Verdict.FAIL) {
          extent(plate)
              .flatMap(regions)
              .ifPresent(
                  region -> {
                    plate.put(REGION, region);
                    moved.put(Objects.requireNonNull(finding.item()), region);
                  });
        }
      }
    }
    return moved;
  }

  private static WhatIf.UnderClass weigh(
      String iceClass,
      boolean stated,
      Report report,
      Report sized,
      Map<String, Map<String, Object>> plates,
      Map<String, String> regions) {
    List<WhatIf.Thicker> thicker = new ArrayList<>();
    Set<String> unweighed = new HashSet<>();
    Set<String> others = new LinkedHashSet<>();
    boolean anySized = false;
    for (Finding finding : sized.findings()) {
      String id = String.valueOf(finding.item());
      Map<String, Object> plate = plates.get(id);
      Double required = finding.required();
      Double offered = finding.offered();
      if (plate == null || !finding.check().equals(THICKNESS)) {
        if (finding.verdict() == Verdict.FAIL) {
          others.add(finding.title());
          if (finding.check().equals(BeltMap.PLATE_REGION.id())) {
            unweighed.add(id);
          }
        }
      } else if (required == null || offered == null) {
        unweighed.add(id);
      } else if (Limit.AT_LEAST.isMet(offered, required)) {
        anySized = true;
      } else {
        anySized = true;
        double added = Math.ceil((required - offered) * 2 - 1e-9) / 2;
        Double steel =
            extent(plate)
                .map(
                    box ->
                        2 * (box.xFwd() - box.xAft()) * (box.zHigh() - box.zLow()) * added * STEEL)
                .filter(tonnes -> tonnes > 0)
                .orElse(null);
        thicker.add(new WhatIf.Thicker(id, offered, required, added, steel, regions.get(id)));
        if (steel == null) {
          unweighed.add(id);
        }
      }
    }
    double steel =
        thicker.stream()
            .map(WhatIf.Thicker::steel)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .sum();
    String governing =
        report.findings().stream()
            .filter(finding -> !isMetExactly(finding))
            .min(Finding.GRAVEST_FIRST)
            .map(Finding::statement)
            .orElse("None.");
    boolean weighed = steel > 0 || (anySized && unweighed.isEmpty());
    return new WhatIf.UnderClass(
        iceClass,
        stated,
        false,
        report.verdict(),
        report.summary(),
        governing,
        thicker,
        weighed ? steel : null,
        unweighed.size(),
        List.copyOf(others));
  }

  /** A covered belt or a standard allowance is always fully used, and so tells nothing. */
  private static boolean isMetExactly(Finding finding) {
    return finding.verdict() == Verdict.PASS
        && Objects.equals(finding.required(), finding.offered());
  }

  private static Optional<Rectangle> extent(Map<String, Object> plate) {
    return plate.get(Rectangle.X_AFT.id()) instanceof Number aft
            && plate.get(Rectangle.X_FWD.id()) instanceof Number fwd
            && plate.get(Rectangle.Z_LOW.id()) instanceof Number low
            && plate.get(Rectangle.Z_HIGH.id()) instanceof Number high
        ? Optional.of(
            new Rectangle(
                aft.doubleValue(), fwd.doubleValue(), low.doubleValue(), high.doubleValue()))
        : Optional.empty();
  }
}
