package org.keelmark.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes one list of two rules' findings. Where both judge a matter, the stricter governs. */
final class Stricter {
  /** Figures this close differ only in how the editions round their constants. */
  private static final double ALIKE = 1e-3;

  private Stricter() {}

  static List<Finding> of(List<Finding> own, String book, List<Finding> later, String instrument) {
    Map<String, Finding> theirs = new LinkedHashMap<>();
    later.forEach(finding -> theirs.put(finding.key(), finding));
    List<Finding> all = new ArrayList<>();
    for (Finding finding : own) {
      Finding twin = theirs.remove(finding.key());
      all.add(
          twin != null && isStricter(twin, finding)
              ? governing(twin, instrument, finding, book)
              : governing(finding, book, twin, instrument));
    }
    theirs.values().forEach(finding -> all.add(governing(finding, instrument, null, book)));
    return List.copyOf(all);
  }

  /** Whether the one asks more than the other, by more than rounding. */
  static boolean asksMore(Finding one, Finding other) {
    return differ(one, other) && isStricter(one, other);
  }

  private static boolean isStricter(Finding one, Finding other) {
    if (one.verdict() != other.verdict()) {
      return one.verdict().compareTo(other.verdict()) < 0;
    }
    Double used = one.utilisation();
    Double usedByOther = other.utilisation();
    if (used != null && usedByOther != null) {
      return used > usedByOther;
    }
    Double required = one.required();
    Double requiredByOther = other.required();
    if (required == null || requiredByOther == null) {
      return required != null;
    }
    Limit limit = one.limit();
    if (limit == null) {
      return Math.abs(required) > Math.abs(requiredByOther);
    }
    return limit.isMinimum() ? required > requiredByOther : required < requiredByOther;
  }

  private static boolean differ(Finding one, Finding other) {
    return one.verdict() != other.verdict()
        || differ(one.required(), other.required())
        || differ(one.offered(), other.offered());
  }

  private static boolean differ(@Nullable Double one, @Nullable Double other) {
    return (one == null || other == null)
        ? !Objects.equals(one, other)
        : Math.abs(one - other) > ALIKE * Math.max(Math.abs(one), Math.abs(other));
  }

  /** What the milder finding leaves open stays in sight, as notes. */
  private static Finding governing(
      Finding finding, String rule, @Nullable Finding milder, String otherRule) {
    if (milder == null) {
      return finding.under(rule, new Finding.Other(otherRule, null, "", ""), finding.notes());
    }
    List<String> notes = new ArrayList<>(finding.notes());
    if (milder.verdict().needsAttention()) {
      milder.notes().stream()
          .filter(note -> !finding.notes().contains(note))
          .forEach(note -> notes.add(otherRule + ": " + note));
    }
    return finding.under(
        rule,
        differ(finding, milder) || notes.size() > finding.notes().size()
            ? new Finding.Other(otherRule, milder.verdict(), milder.requiredText(), milder.clause())
            : null,
        List.copyOf(notes));
  }
}
