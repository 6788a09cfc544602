package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the datasheet leaves unsaid, and on which a finding depends.
 *
 * @param table the table's id; null for a field of the ship
 * @param field the field's id; null where rows are lacking
 * @param rows the ids of the rows in which the field is asked for
 * @param text what is asked
 * @param reason why it matters for this ship
 * @param answers the values that a flag, choice or reference can take; for a figure, its default
 * @param noneFitted the id that answers it under {@link Declaration#NONE_FITTED}, if any may
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record OpenQuestion(
    @Nullable String table,
    @Nullable String field,
    List<String> rows,
    String text,
    String reason,
    List<Answer> answers,
    @Nullable String noneFitted) {

  /** Those that are answered in a click come first. */
  static final Comparator<OpenQuestion> QUICKEST_FIRST =
      Comparator.comparing(each -> each.answers().isEmpty() && each.noneFitted() == null);

  /** A value as it stands in a JSON datasheet, and its name for people. */
  public record Answer(Object value, String label) {}

  OpenQuestion with(List<String> otherRows, String otherReason) {
    return new OpenQuestion(table, field, otherRows, text, otherReason, answers, noneFitted);
  }

  /** The question and its reason, as a finding's note gives them. */
  public String statement() {
    String which = rows.isEmpty() ? "" : " (" + Names.some(rows) + ")";
    return ((field == null ? text : "Not answered: " + text + which + ".") + " " + reason).strip();
  }
}
