package org.keelmark.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers a datasheet's open questions, and keeps whatever depends on one from passing. */
final class Inquiry {
  /** One column's question, for as many of its rows as it matters in. */
  private static final class Asked {
    private final Field<?> field;
    private final Set<Values> owners = new LinkedHashSet<>();
    private String reason = "";

    /** Whether it holds up the verdict in a way that no finding of the rules shows. */
    private boolean loose;

    private Asked(Field<?> field) {
      this.field = field;
    }

    private OpenQuestion question() {
      List<Values> sorted =
          owners.stream().sorted(Comparator.comparingInt(Values::firstCell)).toList();
      Row first = sorted.get(0) instanceof Row row ? row : null;
      return new OpenQuestion(
          first == null ? null : first.table().id(),
          field.id(),
          first == null ? List.of() : sorted.stream().map(row -> ((Row) row).id()).toList(),
          first == null ? field.label() : first.table().label() + ": " + field.label(),
          reason,
          new Blank(field, sorted).answers(),
          field.fitting().filter(sorted.get(0).sheet()::mayLack).map(Fitting::id).orElse(null));
    }
  }

  private final Datasheet sheet;
  private final Attempt base;
  private final Map<String, Asked> asked = new LinkedHashMap<>();

  /** The findings as they now stand, where an open question has changed them. */
  private final Map<String, Finding> opened = new HashMap<>();

  private final BitSet unasked;
  private final BitSet unread;

  Inquiry(Datasheet sheet, Attempt base) {
    this.sheet = sheet;
    this.base = base;
    this.unasked = (BitSet) base.reads().blanks().clone();
    this.unread = sheet.optionalFigures();
    unread.andNot(base.reads().figures());
    for (Attempt.Result result : base.results().values()) {
      for (Cell cell : result.lacking()) {
        if (cell.owner().fields().byId(cell.field().id()) != null) {
          int number = cell.owner().cell(cell.field());
          unasked.clear(number);
          note(
              new Blank(sheet.cellAt(number).field(), List.of(cell.owner())),
              Names.quote(result.finding().title()) + " needs it.");
        }
      }
    }
  }

  /** The blanks that were looked at, but for those that a finding already asks for. */
  BitSet unasked() {
    return unasked;
  }

  /** Asks a question that holds up the datasheet as a whole. */
  void ask(Blank blank, String reason) {
    note(blank, reason).loose = true;
  }

  boolean holdsUp() {
    return !opened.isEmpty() || asked.values().stream().anyMatch(each -> each.loose);
  }

  /** Asks about a trial's blanks if their other answers would matter, and says whether it did. */
  boolean weigh(Trials.Trial trial) {
    if (!trial.refusals().isEmpty()) {
      return false;
    }
    // A blank that only another answer brings into play is asked once that answer is given.
    List<Trials.Guess> guesses =
        trial.guesses().stream()
            .filter(guess -> unasked.get(guess.blank().owners().get(0).cell(guess.blank().field())))
            .toList();
    Attempt attempt = trial.attempt();
    if (attempt == null) {
      guesses.forEach(guess -> ask(guess.blank(), when(guess) + ", more figures may be needed."));
      return true;
    }
    boolean matters = false;
    for (Trials.Guess guess : guesses) {
      Set<Values> owners = Set.copyOf(guess.blank().owners());
      matters |= weighUnread(guess, owners, attempt);
      for (Map.Entry<String, Attempt.Result> result : attempt.results().entrySet()) {
        Blank blank = narrow(guess, owners, result.getValue().subject());
        matters |= weighFinding(guess, blank, result.getKey(), result.getValue().finding());
      }
      for (OpenQuestion gap : attempt.gaps()) {
        if (base.gaps().stream().noneMatch(known -> isSame(known, gap))) {
          ask(guess.blank(), when(guess) + ", more is needed. " + gap.text());
          matters = true;
        }
      }
    }
    return matters;
  }

  private boolean weighUnread(Trials.Guess guess, Set<Values> owners, Attempt attempt) {
    BitSet woken = (BitSet) unread.clone();
    woken.and(attempt.reads().figures());
    woken.stream()
        .mapToObj(sheet::cellAt)
        .forEach(
            cell ->
                ask(
                    narrow(guess, owners, cell.owner()),
                    Names.quote(cell.field().label())
                        + " is given, but no check reads it while this is blank."));
    return !woken.isEmpty();
  }

  private boolean weighFinding(Trials.Guess guess, Blank blank, String key, Finding then) {
    Attempt.Result result = base.results().get(key);
    Finding now = result == null ? null : result.finding();
    if (now != null && now.verdict() == then.verdict()) {
      boolean heavier = blank.isDiscrete() && isHeavierLoad(now, then);
      if (heavier) {
        ask(blank, when(guess) + ", " + Names.quote(then.title()) + " is greater.");
      }
      return heavier;
    }
    if (now != null && (now.verdict() == Verdict.FAIL || now.verdict() == Verdict.MISSING_DATA)) {
      // The finding stands, but the yard is shown the answer that would clear it.
      if (blank.isDiscrete() && then.verdict() == Verdict.PASS) {
        note(blank, consequence(guess, then));
      }
      return false;
    }
    if (!then.verdict().needsAttention()
        || (now != null && then.verdict().compareTo(now.verdict()) > 0)) {
      return false;
    }
    // The ends of a range say that a figure is needed, but not which findings it would change.
    if (now == null || !(blank.isDiscrete() || blank.field().defaultValue().isPresent())) {
      ask(blank, consequence(guess, then));
    } else {
      note(blank, consequence(guess, then));
      opened.put(
          key,
          opened
              .getOrDefault(key, now)
              .open("Not answered: " + blank.field().label() + ". The result depends on it."));
    }
    return true;
  }

  /** The findings, with those that depend on an open question turned into missing data. */
  List<Finding> findings() {
    List<Finding> all = new ArrayList<>();
    List<String> notes =
        Stream.concat(
                base.gaps().stream(),
                asked.values().stream().filter(each -> each.loose).map(Asked::question))
            .map(OpenQuestion::statement)
            .toList();
    if (!notes.isEmpty()) {
      Working working = new Working(sheet);
      notes.forEach(working::note);
      all.add(
          Finding.of(
              sheet.declaration().completeness(),
              null,
              working,
              working.missing("Until then, the other findings may not show every failure.")));
    }
    base.results().forEach((key, result) -> all.add(opened.getOrDefault(key, result.finding())));
    return all;
  }

  List<OpenQuestion> questions() {
    return Stream.concat(asked.values().stream().map(Asked::question), base.gaps().stream())
        .sorted(OpenQuestion.QUICKEST_FIRST)
        .toList();
  }

  /** The labels of the optional figures that are given, and that no check or picture read. */
  List<String> unreadFigures(BitSet drawn) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    unread.stream()
        .filter(cell -> !drawn.get(cell))
        .mapToObj(sheet::cellAt)
        .forEach(
            cell -> {
              List<String> ids =
                  rows.computeIfAbsent(cell.field().label(), key -> new ArrayList<>());
              if (cell.owner() instanceof Row row) {
                ids.add(row.id());
              }
            });
    return rows.entrySet().stream()
        .map(
            e -> e.getKey() + (e.getValue().isEmpty() ? "" : " (" + Names.some(e.getValue()) + ")"))
        .toList();
  }

  private Asked note(Blank blank, String reason) {
    Asked question = asked.computeIfAbsent(blank.column(), key -> new Asked(blank.field()));
    question.owners.addAll(blank.owners());
    if (question.reason.isEmpty()) {
      question.reason = reason;
    }
    return question;
  }

  /** What happens to one of the blank's rows is that row's question alone. */
  private static Blank narrow(Trials.Guess guess, Set<Values> owners, Values subject) {
    return owners.contains(subject) ? guess.blank().in(List.of(subject)) : guess.blank();
  }

  private static boolean isSame(OpenQuestion one, OpenQuestion other) {
    return one.text().equals(other.text()) && Objects.equals(one.noneFitted(), other.noneFitted());
  }

  private static boolean isHeavierLoad(Finding now, Finding then) {
    Double load = now.required();
    Double other = then.required();
    return now.verdict() == Verdict.INFO
        && load != null
        && other != null
        && Limit.ABOVE.isMet(Math.abs(other), Math.abs(load));
  }

  private static String when(Trials.Guess guess) {
    return guess.blank().isDiscrete()
        ? "If the answer is " + Names.quote(guess.blank().field().display(guess.value()))
        : "Depending on it";
  }

  private static String consequence(Trials.Guess guess, Finding then) {
    String may = guess.blank().isDiscrete() ? " would " : " may ";
    return when(guess)
        + ", "
        + Names.quote(then.title())
        + may
        + switch (then.verdict()) {
          case FAIL -> "fail.";
          case MISSING_DATA -> "need more figures.";
          case REVIEW -> "go to the surveyor.";
          case PASS, INFO -> "pass.";
        };
  }
}
