package org.keelmark.rules.register;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Particulars;

/** A test of the ship's particulars, as "grossTonnage >= 500 or ruleLength > 45". */
record Size(List<Bound> alternatives) {
  private static final Pattern BOUND = Pattern.compile("(\\w+) (>=?) (\\d+(?:\\.\\d+)?)");

  record Bound(Field<Double> particular, Limit limit, double figure) {
    Optional<Double> stated(Map<String, Double> particulars) {
      return Optional.ofNullable(particulars.get(particular.id()));
    }

    boolean isMet(Map<String, Double> particulars) {
      return stated(particulars).filter(value -> limit.isMet(value, figure)).isPresent();
    }
  }

  static Size read(Node node) {
    return new Size(
        Line.split(node.text(), " or ").stream().map(text -> bound(text, node)).toList());
  }

  /** Nothing while a particular that could decide it is not stated. */
  Optional<Boolean> test(Map<String, Double> particulars) {
    boolean met = alternatives.stream().anyMatch(bound -> bound.isMet(particulars));
    return met || alternatives.stream().allMatch(bound -> bound.stated(particulars).isPresent())
        ? Optional.of(met)
        : Optional.empty();
  }

  /** The stated figures that it rests on, as "Deadweight: 114800 t". */
  String figures(Map<String, Double> particulars) {
    return alternatives.stream()
        .flatMap(
            bound ->
                bound.stated(particulars).stream()
                    .map(
                        value ->
                            bound.particular().label() + ": " + bound.particular().display(value)))
        .collect(Collectors.joining("; "));
  }

  private static Bound bound(String text, Node where) {
    Matcher parts = BOUND.matcher(text);
    Optional<Field<Double>> particular =
        parts.matches() ? Particulars.find(parts.group(1)) : Optional.empty();
    return new Bound(
        particular.orElseThrow(
            () -> where.fault("\"" + text + "\" must be a particular, > or >=, and a number")),
        parts.group(2).equals(">") ? Limit.ABOVE : Limit.AT_LEAST,
        Double.parseDouble(parts.group(3)));
  }
}
