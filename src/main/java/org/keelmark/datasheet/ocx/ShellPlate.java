package org.keelmark.datasheet.ocx;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.ocx.Supports.Stiffening;
import org.keelmark.rules.common.shell.Rectangle;

/**
 * One plate of the outer shell, under the ids of the datasheet's columns. A missing value is null.
 *
 * @param id the plate's name in the model, made unique
 * @param thickness in mm
 * @param partlyFramed whether stiffeners cover only a part, so that the rest may span more
 * @param yieldStress in N/mm²
 * @param spacing in m, as are the coordinates, which run from the aft perpendicular and the
 *     baseline
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ShellPlate(
    String id,
    Side side,
    @Nullable Double thickness,
    @Nullable String grade,
    @Nullable Double yieldStress,
    @Nullable String framing,
    @Nullable Double spacing,
    @Nullable Double xAft,
    @Nullable Double xFwd,
    @Nullable Double zLow,
    @Nullable Double zHigh,
    @JsonIgnore Origin yieldOrigin,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean partlyFramed) {

  private static final List<String> READ = List.of("thickness", "grade");

  static ShellPlate of(
      String id,
      @Nullable Double thickness,
      Steel steel,
      @Nullable Box box,
      @Nullable Stiffening stiffening) {
    return new ShellPlate(
        id,
        box == null ? Side.CENTRE : box.side(),
        thickness,
        steel.grade(),
        steel.yieldStress(),
        stiffening == null ? null : stiffening.framing().id(),
        stiffening == null ? null : stiffening.spacing(),
        box == null ? null : millimetre(box.low().x()),
        box == null ? null : millimetre(box.high().x()),
        box == null ? null : millimetre(box.low().z()),
        box == null ? null : millimetre(box.high().z()),
        steel.yieldOrigin(),
        stiffening != null && !stiffening.whole());
  }

  /** Where each value comes from, by its id. */
  @JsonProperty
  public Map<String, Origin> origins() {
    Map<String, Origin> origins = new LinkedHashMap<>();
    values()
        .forEach(
            (column, value) -> {
              Origin found = READ.contains(column) ? Origin.READ : Origin.DERIVED;
              origins.put(column, value.isEmpty() ? Origin.MISSING : found);
            });
    origins.put("yieldStress", yieldOrigin);
    return origins;
  }

  /** The values by column, without the id. */
  Map<String, Optional<Object>> values() {
    Map<String, Optional<Object>> values = new LinkedHashMap<>();
    values.put("thickness", Optional.ofNullable(thickness));
    values.put("grade", Optional.ofNullable(grade));
    values.put("yieldStress", Optional.ofNullable(yieldStress));
    values.put("framing", Optional.ofNullable(framing));
    values.put("spacing", Optional.ofNullable(spacing));
    values.put("xAft", Optional.ofNullable(xAft));
    values.put("xFwd", Optional.ofNullable(xFwd));
    values.put("zLow", Optional.ofNullable(zLow));
    values.put("zHigh", Optional.ofNullable(zHigh));
    return values;
  }

  /** Equal for plates that mirror each other, to a centimetre. */
  List<Object> likeness() {
    List<Long> place =
        Stream.of(xAft, xFwd, zLow, zHigh)
            .filter(Objects::nonNull)
            .map(metres -> Math.round(metres * 100))
            .toList();
    return Arrays.asList(thickness, grade, yieldStress, framing, spacing, place);
  }

  Optional<Rectangle> rectangle() {
    return xAft == null || xFwd == null || zLow == null || zHigh == null
        ? Optional.empty()
        : Optional.of(new Rectangle(xAft, xFwd, zLow, zHigh));
  }

  private static double millimetre(double metres) {
    return Math.rint(metres * 1000) / 1000 + 0.0;
  }
}
