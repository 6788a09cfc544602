package org.keelmark.rules.register;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An addition to a notation, such as an operating area or a design temperature.
 *
 * @param options the values allowed; empty for free text or a number
 * @param numeric whether the value must be a decimal number
 * @param written what it adds to the notation, with {@code {}} for the value; it goes in front of
 *     the notation if it ends with {@code …}
 */
public record Qualifier(
    String id,
    String label,
    List<String> options,
    boolean required,
    boolean numeric,
    String written) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d{1,6})?");

  String addTo(String designation, String value) {
    return written.endsWith("…")
        ? written.substring(0, written.length() - 1).replace("{}", value) + designation
        : designation + written.replace("{}", value);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** What is wrong with a value, as the end of a sentence that starts with the label. */
  Optional<String> fault(String value) {
    if (!options.isEmpty() && !options.contains(value)) {
      return Optional.of("must be one of: " + String.join("; ", options));
    }
    if (numeric && !isNumber(value)) {
      return Optional.of("must be a number, such as 12 or 7.5");
    }
    return Optional.empty();
  }
}
