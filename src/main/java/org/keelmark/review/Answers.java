package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Names;
import org.keelmark.submission.Decision;

/** What one reviewer said of a revision's requirements, and of the matters left open. */
record Answers(List<UUID> confirmed, List<UUID> struck, Map<String, String> settlements) {
  static final Answers NONE = new Answers(List.of(), List.of(), Map.of());

  /** Holds a proposal's answers to what was asked of a reviewer in these disciplines. */
  static Answers of(Proposal proposal, Examination asked, Set<Discipline> disciplines) {
    List<UUID> confirmed = requireNonNullElse(proposal.confirmed(), List.of());
    List<UUID> struck = requireNonNullElse(proposal.struck(), List.of());
    Map<UUID, RegisterEntry> own = new LinkedHashMap<>();
    asked.claimsIn(disciplines).forEach(claim -> own.put(claim.entry().id(), claim.entry()));
    for (UUID id : Stream.concat(confirmed.stream(), struck.stream()).toList()) {
      if (!own.containsKey(id)) {
        throw RefusedException.invalid(
            "The requirement "
                + id
                + " is not one that this revision is proposed for in your disciplines.");
      }
    }
    boolean accepted = proposal.outcome() != Decision.RETURNED;
    own.forEach(
        (id, entry) -> {
          boolean both = confirmed.contains(id) && struck.contains(id);
          boolean neither = !confirmed.contains(id) && !struck.contains(id);
          if (both || (neither && accepted && proposal.confirmed() != null)) {
            throw RefusedException.invalid(
                "Either confirm or strike the requirement \"" + entry.title() + "\".");
          }
        });
    return new Answers(confirmed, struck, settlements(proposal, asked));
  }

  private static Map<String, String> settlements(Proposal proposal, Examination asked) {
    Set<String> keys = asked.matters().stream().map(Examination.Matter::key).collect(toSet());
    Map<String, String> settled = new TreeMap<>();
    requireNonNullElse(proposal.settlements(), Map.<String, String>of())
        .forEach(
            (key, word) -> {
              if (!keys.contains(key)) {
                throw RefusedException.invalid(
                    Names.quote(key)
                        + " is not an open matter of this revision. Read what is open again.");
              }
              settled.put(key, Texts.optionalParagraphs(word, "A settlement"));
            });
    settled.values().removeIf(String::isEmpty);
    return settled;
  }
}
