package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelmark.datasheet.ColumnNames.Fit;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Gives each field at most one column of a sheet, and asks wherever there is a choice. */
final class ColumnMatcher {
  private static final Pattern REQUIRED = Pattern.compile("(?i).*\\(required\\).*");

  private final RawSheet sheet;
  private final HeaderRows header;
  private final ColumnNames names;
  private final List<RawSheet.Line> body;
  private final Notes notes;
  private final Map<Integer, Guess> columns = new TreeMap<>();

  /** Names each column in the ids of questions. */
  private final Map<Integer, String> keys = new TreeMap<>();

  /** Columns that an answer or a question has dealt with. */
  private final Set<Integer> settled = new HashSet<>();

  /** Columns that name a field, whether or not it went to them. */
  private final Set<Integer> passedOver = new HashSet<>();

  /** Fields that wait for an answer, or that an answer has left without a column. */
  private final Set<String> withheld = new HashSet<>();

  ColumnMatcher(
      RawSheet sheet, HeaderRows header, ColumnNames names, List<RawSheet.Line> body, Notes notes) {
    this.sheet = sheet;
    this.header = header;
    this.names = names;
    this.body = body;
    this.notes = notes;
    IntStream.concat(
            IntStream.of(header.columns()), body.stream().flatMapToInt(RawSheet.Line::filled))
        .distinct()
        .sorted()
        .forEach(
            column -> {
              String key = Headers.fold(header.title(column));
              keys.put(
                  column,
                  key.isEmpty() || keys.containsValue(key)
                      ? key + "@" + RawSheet.letters(column)
                      : key);
            });
  }

  Map<Integer, String> keys() {
    return keys;
  }

  String questionId(int column) {
    return "column:" + names.scope() + ":" + keys.get(column);
  }

  Map<Integer, Guess> match() {
    keys.keySet().forEach(this::takeAnswer);
    Map<Field<?>, Map<Integer, Guess>> claims = new LinkedHashMap<>();
    for (int column : open()) {
      guess(column)
          .filter(
              guess ->
                  (!has(guess.field().id()) || Cells.isNumeric(guess.field()))
                      && (guess.fit() == Fit.EXACT || holds(column, guess)))
          .ifPresent(
              guess ->
                  claims
                      .computeIfAbsent(guess.field(), field -> new TreeMap<>())
                      .put(column, guess));
    }
    // An answer that was remembered from another file did not know of this file's other columns.
    columns.forEach(
        (column, guess) ->
            Optional.ofNullable(claims.get(guess.field()))
                .ifPresent(claim -> claim.put(column, guess)));
    columns.values().removeIf(guess -> claims.containsKey(guess.field()));
    addRivals(claims);
    claims.forEach(this::settle);
    dropIdle();
    findId();
    findCount();
    boolean lacking = lacksRequired();
    open().stream()
        .filter(column -> texts(column).findAny().isPresent())
        .forEach(column -> reportUnknown(column, lacking));
    String own =
        columns.entrySet().stream()
            .filter(entry -> entry.getValue().fit() != Fit.EXACT)
            .map(
                entry ->
                    Names.quote(title(entry.getKey())) + " as " + entry.getValue().field().label())
            .collect(joining(", "));
    if (!own.isEmpty()) {
      notes.warn(sheet.place(), "Columns were read by the file's own names: " + own + ".");
    }
    return columns;
  }

  private void takeAnswer(int column) {
    String answer = notes.told(questionId(column)).orElse("");
    if (answer.equals(Question.NONE) || answer.equals(SheetMatch.DISPLACED)) {
      settled.add(column);
      notes.warn(
          header.place(column),
          "The column " + Names.quote(title(column)) + " was not read, as was answered.");
    }
    for (Field<?> field : names.targets()) {
      if (field.id().equals(answer) && has(answer)) {
        notes.fault(
            header.place(column),
            "Two columns were matched to " + Names.quote(field.label()) + ". Choose one.");
      } else if (field.id().equals(answer)) {
        columns.put(column, new Guess(field, statedUnit(column, field), Fit.USUAL));
      }
    }
  }

  /** The unit in a heading whose name is unknown. */
  private String statedUnit(int column, Field<?> field) {
    String title = header.title(column);
    String last = title.replaceFirst("^.*[\\s,_]", "");
    String unit =
        header
            .guess(column)
            .map(Guess::unit)
            .filter(each -> !each.isEmpty())
            .or(() -> Headers.bracketed(title).filter(each -> !ColumnNames.isQualifier(each)))
            .orElse(
                !last.equals(title) && !last.equals(field.symbol()) && Units.isKnown(last)
                    ? last
                    : "");
    return Cells.isNumeric(field) ? unit : "";
  }

  /** "(required)" marks a column that must be filled in only where other columns are marked too. */
  private Optional<Guess> guess(int column) {
    boolean marks =
        keys.keySet().stream()
            .anyMatch(
                each ->
                    header.title(each).toLowerCase(Locale.ROOT).contains("(optional)")
                        || (REQUIRED.matcher(header.title(each)).matches()
                            && header
                                .guess(each)
                                .filter(
                                    guess ->
                                        guess.field().kind() == Field.Kind.TEXT
                                            || guess.field().kind() == Field.Kind.REFERENCE)
                                .isPresent()));
    boolean doubt =
        names.table != null && REQUIRED.matcher(header.title(column)).matches() && !marks;
    return header.guess(column).map(guess -> doubt ? guess.atMost(Fit.DOUBTFUL) : guess);
  }

  /**
   * Whether the cells bear out a loose name. A column "Material" that says "steel" holds no grades.
   */
  private boolean holds(int column, Guess guess) {
    Field<?> field = guess.field();
    if (Cells.isNumeric(field)) {
      return body.stream()
          .anyMatch(
              line ->
                  line.figure(column).isPresent()
                      || FramePosition.of(line.text(column), true).isPresent());
    }
    if (field.equals(Extras.FRAMES)) {
      return texts(column).anyMatch(text -> FramePosition.ends(text).isPresent());
    }
    if (field.equals(Extras.PROFILE) || field.id().equals("profile")) {
      return texts(column)
          .anyMatch(text -> Profile.of(text).isPresent() || Words.plain(field, text).isPresent());
    }
    if (field.kind() == Field.Kind.CHOICE) {
      return (field.isRequired() && !isNumbers(column))
          || texts(column).anyMatch(text -> Words.plain(field, text).isPresent());
    }
    return texts(column).findAny().isPresent();
  }

  /** Lets each unknown column vie for the field that it may be another figure of. */
  private void addRivals(Map<Field<?>, Map<Integer, Guess>> claims) {
    Map<Integer, Guess> claimed = new TreeMap<>();
    claims.values().forEach(claimed::putAll);
    for (int column : open()) {
      if (header.guess(column).isPresent()) {
        continue;
      }
      Rivals.of(column, header.title(column), claimed, names, body)
          .map(
              guess ->
                  new Guess(
                      guess.field(),
                      statedUnit(column, guess.field()).isEmpty()
                          ? guess.unit()
                          : statedUnit(column, guess.field()),
                      Fit.DOUBTFUL))
          .filter(guess -> holds(column, guess))
          .ifPresent(guess -> requireNonNull(claims.get(guess.field())).put(column, guess));
    }
  }

  private void settle(Field<?> field, Map<Integer, Guess> claim) {
    List<Integer> exact =
        claim.keySet().stream()
            .filter(column -> requireNonNull(claim.get(column)).fit() == Fit.EXACT)
            .toList();
    List<Integer> rivals = new ArrayList<>(claim.keySet());
    boolean naming = field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.REFERENCE;
    if (exact.size() == 1 && !Cells.isNumeric(field)) {
      rivals.removeIf(
          column ->
              !exact.contains(column)
                  && (naming || requireNonNull(claim.get(column)).fit() == Fit.USUAL));
    } else if (exact.isEmpty() && field.id().equals(Table.ID.id())) {
      rivals = List.of(Collections.max(rivals, Comparator.comparingInt(this::fitnessAsId)));
    } else if (field.id().equals("volume")
        && rivals.stream().anyMatch(column -> header.title(column).matches(".*100 ?%.*"))) {
      rivals.removeIf(
          column ->
              header.title(column).matches(".*\\b\\d\\d ?%.*")
                  && !header.title(column).contains("100"));
    }
    claim.keySet().stream().filter(column -> !naming).forEach(passedOver::add);
    if (exact.size() == 1 && Cells.isNumeric(field)) {
      // A copy of the same figures leaves nothing to choose.
      int own = exact.get(0);
      rivals =
          rivals.stream()
              .filter(
                  column ->
                      column == own
                          || body.stream()
                              .anyMatch(
                                  line ->
                                      line.hasFigures()
                                          && !line.text(column).equals(line.text(own))))
              .toList();
    }
    int first = rivals.get(0);
    if (rivals.size() == 1 && (naming || requireNonNull(claim.get(first)).fit() != Fit.DOUBTFUL)) {
      columns.put(first, requireNonNull(claim.get(first)));
      return;
    }
    Map<String, String> offered = new LinkedHashMap<>();
    rivals.forEach(
        column ->
            offered.put(
                requireNonNull(keys.get(column)),
                title(column) + " (column " + RawSheet.letters(column) + ")"));
    String id =
        "choose:%s.%s:%s".formatted(names.scope(), field.id(), String.join("/", offered.keySet()));
    offered.put(Question.NONE, rivals.size() == 1 ? "No, leave it out" : "None of them");
    String text =
        rivals.size() == 1
            ? "Is %s the ship's own %s?"
                .formatted(Names.quote(title(first)), Names.quote(field.label()))
            : "There are %s columns for %s. Which holds the ship's own figure?"
                .formatted(rivals.size() == 2 ? "two" : rivals.size(), Names.quote(field.label()));
    Optional<String> answer =
        notes.ask(id, header.place(rivals.get(rivals.size() - 1)), text, offered);
    notes.incomplete |= answer.isEmpty();
    withheld.add(field.id());
    settled.addAll(rivals);
    rivals.stream()
        .filter(column -> answer.equals(Optional.ofNullable(keys.get(column))))
        .forEach(
            column -> columns.put(column, requireNonNull(claim.get(column)).atMost(Fit.USUAL)));
  }

  /** Drops what was matched loosely and would add nothing. */
  private void dropIdle() {
    Set<String> idle = new HashSet<>();
    if (has("yieldStress")
        && names.headers.fields().stream().noneMatch(field -> field.id().equals("grade"))) {
      idle.add(Extras.GRADE.id());
    }
    if (has("sectionModulus") && has("webThickness")) {
      idle.add(Extras.PROFILE.id());
    }
    if (has("xAft") || has("xFwd")) {
      idle.add(Extras.FRAMES.id());
    }
    if (!has("zLow") && !has("zHigh") && !lacksRequired()) {
      idle.addAll(List.of(Extras.FRAMES.id(), "xAft", "xFwd"));
    }
    columns
        .entrySet()
        .removeIf(
            entry ->
                entry.getValue().fit() != Fit.EXACT
                    && idle.contains(entry.getValue().field().id())
                    && notes.told(questionId(entry.getKey())).isEmpty());
  }

  /** Rows go by the first column, if nothing else names them and it can. */
  private void findId() {
    int first = keys.keySet().iterator().next();
    if (names.table != null
        && names.table.hasIds()
        && !has(Table.ID.id())
        && open().contains(first)
        && fitnessAsId(first) == 3
        && names
            .headers
            .resembling(header.title(first), absent())
            .filter(field -> !field.id().equals(Table.ID.id()))
            .isEmpty()) {
      Extras.column(names.table, Table.ID.id())
          .ifPresent(id -> columns.put(first, new Guess(id, "", Fit.USUAL)));
    }
  }

  /** Where the items add up, a column of small whole numbers may be a quantity under any name. */
  private void findCount() {
    if (names.table == null || !Multiples.addsUp(names.table) || has(Extras.COUNT.id())) {
      return;
    }
    for (int column : open()) {
      String title = header.title(column);
      if (!Vocabulary.mentions("idle", title)
          && Headers.bracketed(title).filter(Units::isKnown).isEmpty()
          && Multiples.mayBeCounts(texts(column).toList())) {
        settled.add(column);
        notes.ask(
            questionId(column),
            header.place(column),
            "Does the column "
                + Names.quote(title(column))
                + " say how many items each row stands for?",
            Notes.offer(
                Extras.COUNT.id(), "Yes, it is a quantity", Question.NONE, "No, leave it out"));
      }
    }
  }

  private int fitnessAsId(int column) {
    List<String> texts =
        body.stream()
            .filter(RawSheet.Line::hasFigures)
            .map(line -> line.text(column))
            .filter(text -> !text.isEmpty())
            .toList();
    return (!texts.isEmpty() && new HashSet<>(texts).size() == texts.size() ? 2 : 0)
        + (isNumbers(column) ? 0 : 1);
  }

  private boolean lacksRequired() {
    return names.table != null
        && absent().stream()
            .filter(Field::isRequired)
            .anyMatch(field -> !Derivations.follows(field, this::has));
  }

  private void reportUnknown(int column, boolean lacking) {
    String name = header.title(column);
    String place = header.place(column);
    Optional<Field<?>> meant = names.headers.resembling(name, absent());
    boolean idle =
        passedOver.contains(column)
            || Headers.isCommentary(name)
            || Vocabulary.is("idle", name.replaceFirst("\\s*[(\\[].*", ""));
    List<Field<?>> possible =
        names.targets().stream()
            .filter(
                field ->
                    !has(field.id())
                        && !withheld.contains(field.id())
                        && (absent().contains(field)
                            || field.equals(Extras.GRADE)
                            || field.equals(Extras.PROFILE)))
            .filter(
                field -> !Cells.isNumeric(field) || holds(column, new Guess(field, "", Fit.USUAL)))
            .toList();
    if (meant.isPresent()
        || (lacking && !possible.isEmpty() && (!idle || (name.isEmpty() && isNumbers(column))))) {
      Map<String, String> offered =
          meant.isPresent() ? Notes.offer() : Notes.offer(Question.NONE, "Leave it out");
      Stream.concat(meant.stream(), possible.stream())
          .forEach(field -> offered.put(field.id(), field.label()));
      offered.put(Question.NONE, "Leave it out");
      String text =
          meant
              .map(
                  field ->
                      "There is no column %s. Did you mean %s?"
                          .formatted(Names.quote(name), Names.quote(field.id())))
              .orElse("What does the column " + Names.quote(title(column)) + " hold?");
      notes.ask(questionId(column), place, text, offered);
      notes.incomplete |= lacking;
    } else if (name.isEmpty()) {
      notes.warn(place, "This column has no header, and was not read.");
    } else {
      notes.warn(
          place,
          "The column " + Names.quote(name) + " is not part of this table, and was not read.");
    }
  }

  private List<Integer> open() {
    return keys.keySet().stream()
        .filter(column -> !columns.containsKey(column) && !settled.contains(column))
        .toList();
  }

  private List<Field<?>> absent() {
    return names.headers.fields().stream()
        .filter(field -> !has(field.id()) && !withheld.contains(field.id()))
        .toList();
  }

  private boolean has(String id) {
    return columns.values().stream().anyMatch(guess -> guess.field().id().equals(id));
  }

  private String title(int column) {
    return header.title(column).isEmpty() ? RawSheet.letters(column) : header.title(column);
  }

  private Stream<String> texts(int column) {
    return body.stream().map(line -> line.text(column)).filter(text -> !text.isEmpty());
  }

  private boolean isNumbers(int column) {
    return body.stream().filter(line -> line.figure(column).isPresent()).count() * 2
        > texts(column).count();
  }
}
