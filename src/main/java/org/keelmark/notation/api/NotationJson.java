package org.keelmark.notation.api;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.NotationStatus;
import org.keelmark.notation.Outstanding;
import org.keelmark.notation.Standing;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Milestone;
import org.keelmark.review.Condition;

/** The shapes in which the API gives notations. */
final class NotationJson {
  private NotationJson() {}

  record ConditionOfHull(
      UUID id,
      String label,
      String text,
      Condition.Party party,
      Condition.Status status,
      @Nullable Milestone milestone,
      @Nullable LocalDate dueDate) {
    static ConditionOfHull of(Condition condition) {
      return new ConditionOfHull(
          condition.id(),
          condition.label(),
          condition.text(),
          condition.party(),
          condition.status(),
          condition.deadline().milestone(),
          condition.dueDate().orElse(null));
    }
  }

  record NotationOnHull(
      String id,
      UUID hullId,
      String hull,
      String designation,
      NotationStatus status,
      NotationStatus plans,
      int met,
      int required,
      List<Outstanding.Kind> flags,
      List<Outstanding> outstanding,
      List<ConditionOfHull> conditions) {
    static NotationOnHull of(Hull hull, Standing standing) {
      return new NotationOnHull(
          standing.id(),
          hull.id(),
          hull.number(),
          standing.designation(),
          standing.status(),
          standing.plans(),
          standing.met(),
          standing.requirements().size(),
          standing.flags(),
          standing.outstanding(),
          standing.conditions().stream().map(ConditionOfHull::of).toList());
    }
  }

  record NotationOfProject(
      String id,
      String name,
      String designation,
      NotationStatus status,
      NotationStatus plans,
      boolean flagged,
      List<NotationOnHull> hulls) {
    /**
     * Its status is the hulls' if they agree or one is suspended, and otherwise that of the plans.
     */
    static NotationOfProject of(Standing first, List<HullStanding> sisters) {
      List<NotationOnHull> hulls =
          sisters.stream()
              .map(each -> NotationOnHull.of(each.hull(), each.notation(first.id())))
              .toList();
      Set<NotationStatus> statuses = hulls.stream().map(NotationOnHull::status).collect(toSet());
      NotationStatus plans =
          hulls.stream().allMatch(each -> each.plans() == first.plans())
              ? first.plans()
              : NotationStatus.IN_PROGRESS;
      NotationStatus mixed =
          statuses.contains(NotationStatus.SUSPENDED) ? NotationStatus.SUSPENDED : plans;
      return new NotationOfProject(
          first.id(),
          first.name(),
          first.designation(),
          statuses.size() == 1 ? first.status() : mixed,
          plans,
          hulls.stream().anyMatch(each -> !each.flags().isEmpty()),
          hulls);
    }
  }

  record HullStatus(
      UUID id,
      UUID projectId,
      String project,
      @JsonUnwrapped HullDetails details,
      String classNotation,
      List<NotationOnHull> notations,
      List<ConditionOfHull> conditions,
      @Nullable String cancellation) {
    static HullStatus of(HullStanding standing) {
      Hull hull = standing.hull();
      return new HullStatus(
          hull.id(),
          hull.projectId(),
          standing.project().name(),
          hull.details(),
          standing.classString(),
          standing.notations().stream().map(each -> NotationOnHull.of(hull, each)).toList(),
          standing.conditions().stream().map(ConditionOfHull::of).toList(),
          hull.cancellation().orElse(null));
    }
  }
}
