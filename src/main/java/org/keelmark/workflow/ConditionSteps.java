package org.keelmark.workflow;

import java.time.Duration;
import java.util.Date;
import java.util.UUID;
import org.keelmark.review.ConditionFollowUp;
import org.springframework.stereotype.Component;

/** What {@code condition.bpmn} calls. Running instances rely on these names and signatures. */
@Component
public class ConditionSteps {
  private final ConditionFollowUp conditions;

  ConditionSteps(ConditionFollowUp conditions) {
    this.conditions = conditions;
  }

  /** A milestone has no date until one is planned for the hull. */
  public boolean hasDate(String conditionId) {
    return conditions.overdueAt(UUID.fromString(conditionId)).isPresent();
  }

  public Date daysBeforeOverdue(String conditionId, long days) {
    return Date.from(
        conditions
            .overdueAt(UUID.fromString(conditionId))
            .orElseThrow()
            .minus(Duration.ofDays(days)));
  }

  public void remind(String conditionId) {
    conditions.remind(UUID.fromString(conditionId));
  }

  public void overdue(String conditionId) {
    conditions.overdue(UUID.fromString(conditionId));
  }
}
