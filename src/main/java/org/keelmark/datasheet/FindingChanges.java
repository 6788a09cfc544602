package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;

/** The findings in which two pre-checks differ. */
public final class FindingChanges {
  /** A finding that differs in verdict or figures. One side is null if that report lacks it. */
  public record Change(@Nullable Finding before, @Nullable Finding after) {
    /** The finding as it is now or, if it has gone, as it last was. */
    public Finding latest() {
      return after != null ? after : requireNonNull(before);
    }

    /** Whether the verdict differs, or the finding has come or gone. */
    public boolean changesVerdict() {
      return before == null || after == null || before.verdict() != after.verdict();
    }

    /** Whether it now fails, lacks data or needs review, and stood better before. */
    public boolean isWorse() {
      return after != null
          && after.verdict().compareTo(Verdict.PASS) < 0
          && (before == null || after.verdict().compareTo(before.verdict()) < 0);
    }
  }

  private FindingChanges() {}

  /** Those that got worse come first, then other changes of verdict, then changes of figures. */
  public static List<Change> between(Report before, Report after) {
    return between(before.findings(), after.findings());
  }

  /** Findings are matched by {@link Finding#key()}, and in their order where keys repeat. */
  public static List<Change> between(List<Finding> before, List<Finding> after) {
    Map<String, Deque<Finding>> unmatched = new LinkedHashMap<>();
    before.forEach(old -> unmatched.computeIfAbsent(old.key(), key -> new ArrayDeque<>()).add(old));
    List<Change> changes = new ArrayList<>();
    for (Finding now : after) {
      Deque<Finding> candidates = unmatched.get(now.key());
      Finding old = candidates == null ? null : candidates.poll();
      if (old == null || differ(old, now)) {
        changes.add(new Change(old, now));
      }
    }
    unmatched.values().forEach(gone -> gone.forEach(old -> changes.add(new Change(old, null))));
    changes.sort(
        Comparator.comparing((Change change) -> !change.isWorse())
            .thenComparing(change -> !change.changesVerdict())
            .thenComparing(Change::latest, Finding.GRAVEST_FIRST));
    return List.copyOf(changes);
  }

  private static boolean differ(Finding before, Finding after) {
    return before.verdict() != after.verdict()
        || !before.requiredText().equals(after.requiredText())
        || !before.offeredText().equals(after.offeredText());
  }
}
