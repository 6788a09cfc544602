package org.keelmark.submission;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.springframework.stereotype.Component;

/** A datasheet about something else must not pass for the drawing that it came with. */
@Component
class RequirementCheck implements ProjectCheck {
  private final Register register;

  RequirementCheck(Register register) {
    this.register = register;
  }

  @Override
  public List<Finding> findings(
      Project project, Revision revision, Declaration declaration, Map<String, ?> input) {
    List<RegisterEntry> covered = register.named(project.id(), revision.requirementIds());
    // The rule book cannot know which calculator suits a requirement that a lead added.
    if (covered.stream().allMatch(entry -> entry.ruleId().isEmpty())
        || covered.stream().anyMatch(entry -> entry.calculators().contains(declaration.id()))) {
      return List.of();
    }
    return List.of(
        Finding.stated(
            "project-requirement",
            null,
            "Subject of the datasheet",
            Verdict.REVIEW,
            covered.stream().map(RegisterEntry::title).collect(joining("; ")),
            declaration.title(),
            "This calculator checks none of the requirements that the drawing is sent for, so its findings say nothing about them."));
  }
}
