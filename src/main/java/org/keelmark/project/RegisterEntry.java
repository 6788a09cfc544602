package org.keelmark.project;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Tags;
import org.keelmark.core.Texts;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Requirement;

/**
 * A document that the project must deliver. It is a copy of the rule book's requirement, so the
 * project's record does not move when a register file is corrected.
 */
@Entity
public class RegisterEntry extends OfProject {
  /** The rule book's id of the requirement; null if a lead added it. */
  private @Nullable String ruleId;

  private int position;
  private String title;
  private String clause;

  @Enumerated(EnumType.STRING)
  private Purpose purpose;

  private String disciplines;
  private String calculators = "";

  /** The parts that it must give, each as {@code calculator:part}. */
  private String parts = "";

  private String notations;
  private boolean practice;
  private String basis;
  private Instant askedAt;

  /** No longer asked for. It is kept for the revisions that name it, and in case it comes back. */
  private boolean dropped;

  private @Nullable String waiver;

  protected RegisterEntry() {}

  RegisterEntry(UUID projectId, int position, Requirement requirement, Basis basis, Instant now) {
    super(projectId);
    this.ruleId = requirement.id();
    this.position = position;
    this.title = requirement.title();
    this.basis = basis.text();
    this.askedAt = now;
    follow(requirement);
  }

  RegisterEntry(UUID projectId, int position, AddedRequirement added, Basis basis, Instant now) {
    super(projectId);
    this.basis = basis.text();
    this.askedAt = now;
    if (added.disciplines().isEmpty()) {
      throw RefusedException.invalid("Choose the discipline that reviews the document.");
    }
    this.position = position;
    this.title = Texts.line(added.title(), "The title");
    this.clause = Texts.optionalLine(added.clause(), "The clause");
    this.purpose = Texts.given(added.purpose(), "The purpose");
    this.disciplines = Tags.join(added.disciplines());
    this.notations = Tags.join(added.notations());
  }

  final void follow(Requirement requirement) {
    clause = requirement.clause();
    purpose = requirement.purpose();
    disciplines = Tags.join(requirement.disciplines());
    calculators = Tags.join(requirement.calculators());
    parts = partsOf(requirement);
    notations = Tags.join(requirement.notations());
    practice = requirement.practice();
  }

  /** Adds one calculator after the others or takes it away, and leaves the rest as it is. */
  void ask(String calculator, boolean asked) {
    Set<String> all = new LinkedHashSet<>(calculators());
    if (asked ? all.add(calculator) : all.remove(calculator)) {
      calculators = Tags.join(List.copyOf(all));
    }
  }

  /** Whether it has the pre-checks that the rule book now gives it. */
  boolean hasPrechecksOf(Requirement requirement) {
    return calculators().equals(requirement.calculators()) && parts.equals(partsOf(requirement));
  }

  private static String partsOf(Requirement requirement) {
    return Tags.join(
        requirement.parts().entrySet().stream()
            .flatMap(each -> each.getValue().stream().map(part -> each.getKey() + ":" + part))
            .toList());
  }

  /** A waiver given for less than is now asked lapses. */
  void keep(Basis wanted, boolean widened, Instant now) {
    if (dropped || widened) {
      askedAt = now;
    }
    if (widened) {
      waiver = null;
    }
    basis = wanted.text();
    dropped = false;
  }

  void drop() {
    dropped = true;
  }

  Basis basis() {
    return new Basis(basis);
  }

  /** Whether a change of notations has taken it out of the register. */
  public boolean isDropped() {
    return dropped;
  }

  /** Since when it has been asked for in its present form. */
  public Instant askedAt() {
    return askedAt;
  }

  void waive(String reason) {
    if (waiver != null) {
      throw RefusedException.conflict(title + " is waived already.");
    }
    waiver = Texts.paragraphs(reason, "The reason");
  }

  void reinstate() {
    if (waiver == null) {
      throw RefusedException.conflict(title + " is not waived.");
    }
    waiver = null;
  }

  public Optional<String> ruleId() {
    return Optional.ofNullable(ruleId);
  }

  int position() {
    return position;
  }

  public String title() {
    return title;
  }

  public String clause() {
    return clause;
  }

  public Purpose purpose() {
    return purpose;
  }

  public Set<Discipline> disciplines() {
    return Tags.split(disciplines, Discipline.class);
  }

  /** The ids of the calculators that pre-check it. */
  public List<String> calculators() {
    return Tags.split(calculators);
  }

  /** The ids of the calculator's parts that it must give; none if it answers for the whole. */
  public Set<String> parts(String calculator) {
    String prefix = calculator + ":";
    return Tags.split(parts).stream()
        .filter(part -> part.startsWith(prefix))
        .map(part -> part.substring(prefix.length()))
        .collect(Collectors.toSet());
  }

  /** The ids of the notations that it counts for. */
  public List<String> notations() {
    return Tags.split(notations);
  }

  /** Whether it is usual practice for main class and not asked by the rule book. */
  public boolean isPractice() {
    return practice;
  }

  /** The lead's reason, if it is waived. */
  public Optional<String> waiver() {
    return Optional.ofNullable(waiver);
  }
}
