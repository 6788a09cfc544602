package org.keelmark.rules.register;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;

/**
 * A document that the chosen notations call for.
 *
 * @param clause every clause that calls for it, separated by semicolons
 * @param purpose approval, if any of those clauses asks for approval
 * @param calculators the ids of those that pre-check it
 * @param notations the chosen notations that it counts for
 * @param practice whether it is there only by custom, and no rule calls for it
 * @param checklist what the reviewer has to judge
 * @param when the condition under which it is called for, in words; empty if always
 * @param parts by calculator, the parts that it must give; a calculator not named is asked whole
 */
public record Requirement(
    String id,
    String title,
    String clause,
    Purpose purpose,
    Set<Discipline> disciplines,
    List<String> calculators,
    Set<String> notations,
    boolean practice,
    List<String> checklist,
    String when,
    Map<String, Set<String>> parts) {

  /**
   * A document that answers for the whole of its calculators.
   *
   * @deprecated Give the parts too.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Requirement(
      String id,
      String title,
      String clause,
      Purpose purpose,
      Set<Discipline> disciplines,
      List<String> calculators,
      Set<String> notations,
      boolean practice,
      List<String> checklist,
      String when) {
    this(
        id,
        title,
        clause,
        purpose,
        disciplines,
        calculators,
        notations,
        practice,
        checklist,
        when,
        Map.of());
  }
}
