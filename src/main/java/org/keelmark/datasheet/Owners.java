package org.keelmark.datasheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/**
 * Finds the row, such as a loading condition, to which the rows of a sheet or of one curve belong.
 */
final class Owners {
  /** Joins the titles over one curve. */
  static final String BETWEEN_TITLES = " · ";

  private final Field<?> reference;
  private final List<String> ids;
  private final String table;
  private final Notes notes;
  private final Map<String, Optional<Object>> found = new HashMap<>();

  /**
   * @param table that of the ids, as the user knows it
   */
  Owners(Field<?> reference, List<String> ids, String table, Notes notes) {
    this.reference = reference;
    this.ids = ids;
    this.table = table;
    this.notes = notes;
  }

  /** The id, or {@link Reading#REPORTED}; nothing if the rows are to be left out. */
  Optional<Object> of(RawRow.Origin origin) {
    String curve = origin instanceof RawRow.InSheet row ? row.sheet().curve() : "";
    String place = origin.place("");
    return found.computeIfAbsent(
        place + "\n" + curve,
        key ->
            curve.isEmpty() || ids.isEmpty()
                ? Optional.of(ofSheet(origin, place))
                : ofCurve(curve, place));
  }

  private Optional<Object> ofCurve(String label, String place) {
    List<String> titles = Stream.of(label.split(BETWEEN_TITLES)).map(Headers::fold).toList();
    List<String> named =
        ids.stream()
            .filter(
                id ->
                    titles.stream()
                        .anyMatch(
                            title ->
                                title.matches(
                                    "(?:.*(?:condition|loadcase)|gzcurves?)?"
                                        + Pattern.quote(Headers.fold(id)))))
            .toList();
    if (named.size() == 1) {
      return Optional.of(named.get(0));
    }
    Map<String, String> offered = offered();
    offered.put(Question.NONE, "Leave it out");
    Optional<String> answer =
        notes.ask(
            "curve:" + Headers.fold(label),
            place,
            "Of which loading condition is " + Names.quote(label) + " the curve?",
            offered);
    notes.incomplete |= answer.isEmpty();
    return answer.isEmpty()
        ? Optional.of(Reading.REPORTED)
        : answer.filter(ids::contains).map(Object.class::cast);
  }

  private Object ofSheet(RawRow.Origin origin, String place) {
    String lacking = "There is no column " + Names.quote(reference.id());
    if (notes.options.belongsTo() != null) {
      return notes.options.belongsTo();
    }
    List<String> likely =
        ids.size() == 1
            ? ids
            : ids.stream().filter(id -> id.equalsIgnoreCase(origin.name())).toList();
    if (likely.size() == 1) {
      notes.warn(
          place, lacking + ", so all rows were given to " + Names.quote(likely.get(0)) + ".");
      return likely.get(0);
    }
    String text = lacking + ". To which do these rows belong?";
    if (ids.isEmpty()) {
      notes.fault(
          place,
          lacking + ". Add one, or first add the row of " + table + " to which these belong.");
    } else {
      // Each sheet has an answer of its own, since two of them hardly belong to one row.
      return notes
          .ask(ReadOptions.BELONGS_TO + ":" + place, place, text, offered())
          .map(Object.class::cast)
          .orElse(Reading.REPORTED);
    }
    return Reading.REPORTED;
  }

  private Map<String, String> offered() {
    Map<String, String> offered = new LinkedHashMap<>();
    ids.forEach(id -> offered.put(id, id));
    return offered;
  }
}
