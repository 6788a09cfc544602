package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a finding's working: a value read, looked up or computed.
 *
 * @param label what the value is, or where it comes from
 * @param numbers the formula with the numbers put in
 * @param value null on a line that only states a fact
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Step(
    String symbol,
    String label,
    @Nullable String formula,
    @Nullable String numbers,
    @Nullable Double value,
    String unit,
    @Nullable String clause) {

  /** The line without its label, as "t = 2 s = 2 × 0.4 = 0.8 m"; empty if it has no value. */
  public String equation() {
    if (value == null) {
      return "";
    }
    return Stream.of(symbol, formula, numbers, Figures.format(value, unit))
        .filter(part -> part != null && !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" = "));
  }
}
