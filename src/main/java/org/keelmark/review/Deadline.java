package org.keelmark.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.project.Milestone;

/** By when a condition must be met: a date, or a milestone of the hull. */
public record Deadline(@Nullable LocalDate date, @Nullable Milestone milestone) {

  public static Deadline on(LocalDate date) {
    return new Deadline(date, null);
  }

  public static Deadline at(Milestone milestone) {
    return new Deadline(null, milestone);
  }

  Deadline checked(LocalDate today) {
    if ((date == null) == (milestone == null)) {
      throw RefusedException.invalid("Give either a due date or a milestone.");
    }
    if (date != null && (date.isBefore(today) || date.isAfter(today.plusYears(30)))) {
      throw RefusedException.invalid("The due date must be from today to 30 years ahead.");
    }
    return this;
  }

  /** As "before delivery" or "by 1 Mar 2027". */
  @Override
  public String toString() {
    return milestone != null
        ? milestone.label().toLowerCase(Locale.ROOT)
        : "by " + Texts.day(requireNonNull(date));
  }
}
