package org.keelmark.project;

import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps the IS Code's calculator on the stability booklet for as long as the Code applies. */
@Component
class BookletWatch {
  private final Database db;
  private final RuleBooks books;
  private final Hulls hulls;
  private final Register register;

  BookletWatch(Database db, RuleBooks books, Hulls hulls, Register register) {
    this.db = db;
    this.books = books;
    this.hulls = hulls;
    this.register = register;
  }

  @EventListener
  void on(InstrumentChanged event) {
    follow(event.project().id());
  }

  @EventListener
  void on(HullAdded event) {
    follow(event.hull().projectId());
  }

  @EventListener
  void on(HullChanged event) {
    follow(event.hull().projectId());
  }

  @EventListener
  void on(ParticularsChanged event) {
    follow(event.project().id());
  }

  private void follow(UUID projectId) {
    Project project = db.get(Project.class, projectId);
    boolean asked =
        books.inForce(project, hulls.of(projectId)).requirements(project.selection()).stream()
            .anyMatch(
                each ->
                    each.id().equals(StabilityCode.BOOKLET)
                        && each.calculators().contains(StabilityCode.CALCULATOR));
    register.of(projectId).stream()
        .filter(entry -> entry.ruleId().equals(Optional.of(StabilityCode.BOOKLET)))
        .forEach(entry -> entry.ask(StabilityCode.CALCULATOR, asked));
  }
}
