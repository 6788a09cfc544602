package org.keelmark.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A calculator with the later rule that takes its datasheet. It gives its own answers and an
 * outlook on the later rule's; {@link #withLaterRule} gives both, of which the stricter governs.
 */
final class Superseded implements Calculator {
  private final Calculator earlier;
  private final LaterRule later;
  private final Declaration declaration;
  private final boolean both;

  Superseded(Calculator earlier, LaterRule later) {
    this(earlier, later, Widening.of(earlier.declaration(), later.declaration()), false);
  }

  private Superseded(Calculator earlier, LaterRule later, Declaration declaration, boolean both) {
    this.earlier = earlier;
    this.later = later;
    this.declaration = declaration;
    this.both = both;
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Optional<LaterRule> laterRule() {
    return Optional.of(later);
  }

  @Override
  public Calculator withLaterRule() {
    return new Superseded(earlier, later, declaration, true);
  }

  @Override
  public Calculator alone() {
    return earlier;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    earlier.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    earlier.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    earlier.calculate(sheet, findings);
  }

  @Override
  public Report run(Map<String, ?> input, Set<String> parts) {
    Examination.parse(declaration, input, new Problems());
    SheetCopy sheet = new SheetCopy(declaration, input);
    Report own =
        earlier.run(sheet.within(earlier.declaration()), parts).ofVersion(declaration.version());

    later.translate(id(), sheet);
    Map<String, Object> translated = sheet.within(later.declaration());
    Set<String> theirs = partsOfLater(parts, translated);
    if (!later.concerns(sheet) || (theirs.isEmpty() && !isWhole(parts))) {
      return own;
    }
    BothRules rules = new BothRules(own, declaration.rules(), later);
    Outlook outlook = new Outlook(own, declaration.rules(), later);
    try {
      return both
          ? rules.merged(later.run(translated, theirs))
          : outlook.on(Examination.withoutTrials(later, translated, theirs));
    } catch (InvalidDatasheetException refusal) {
      return both ? rules.mergedDespite(refusal) : outlook.despite(refusal);
    }
  }

  /** As in {@link Scope}, a part that is not known asks for everything. */
  private boolean isWhole(Set<String> parts) {
    return parts.isEmpty()
        || later.declaration().parts().isEmpty()
        || !idsOfParts(declaration).containsAll(parts);
  }

  /** Where none of its parts is asked for, it still checks those of which rows are entered. */
  private Set<String> partsOfLater(Set<String> parts, Map<String, Object> sheet) {
    if (isWhole(parts)) {
      return Set.of();
    }
    Set<String> asked =
        parts.stream()
            .flatMap(part -> later.partsFor(id(), part).stream())
            .filter(idsOfParts(later.declaration())::contains)
            .collect(Collectors.toSet());
    return asked.isEmpty()
        ? later.declaration().parts().stream()
            .filter(
                part ->
                    part.members().stream()
                        .anyMatch(id -> sheet.get(id) instanceof List<?> rows && !rows.isEmpty()))
            .map(Part::id)
            .collect(Collectors.toSet())
        : asked;
  }

  private static Set<String> idsOfParts(Declaration of) {
    return of.parts().stream().map(Part::id).collect(Collectors.toSet());
  }
}
