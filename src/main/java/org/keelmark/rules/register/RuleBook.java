package org.keelmark.rules.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Names;
import org.keelmark.rules.register.Contents.Entry;

/** One edition of a society's rules: its notations, and what a choice among them calls for. */
public final class RuleBook {
  private static final double ROUNDING = 0.99;

  private final String id;
  private final Edition edition;
  private final Contents contents;
  private final SizeRules sizes;

  RuleBook(String id, Edition edition, List<Node> files) {
    this.id = id;
    this.edition = edition;
    files.forEach(
        file ->
            file.allowing(
                    "title",
                    "notations",
                    "families",
                    "questions",
                    "rules",
                    "cautions",
                    "borrows",
                    "datasheets",
                    "lists",
                    "checklists")
                .get("title")
                .text());
    Vocabulary vocabulary = new Vocabulary(files);

    this.sizes = new SizeRules(files, vocabulary);
    this.contents =
        new ListReader(vocabulary)
            .read(
                files,
                files.stream().flatMap(new RuleReader(vocabulary)::restrictions).toList(),
                files.stream().flatMap(new FixedValueReader(vocabulary)::fixedValues).toList());
  }

  public String id() {
    return id;
  }

  /** The short name with the edition, as "BV 2021". */
  public String label() {
    return builtIn().map(Book::label).orElse(edition.label());
  }

  public String title() {
    return edition.title();
  }

  public String edition() {
    return edition.name();
  }

  /** The full title with the edition. */
  public String citation() {
    return builtIn().map(Book::citation).orElse(title() + ", " + edition() + " edition");
  }

  /**
   * A caution if the contract is older than this edition, or years younger. A public instrument
   * stays in force until it is revised, so its age says nothing.
   */
  public Optional<String> editionWarning(LocalDate contractDate) {
    boolean instrument = builtIn().filter(Book::isInstrument).isPresent();
    return edition
        .warning(contractDate)
        .filter(any -> !instrument || contractDate.isBefore(inForce()));
  }

  LocalDate inForce() {
    return edition.inForce();
  }

  boolean succeeds(RuleBook other, LocalDate contractDate) {
    return edition.society().equalsIgnoreCase(other.edition.society())
        && inForce().isAfter(other.inForce())
        && !inForce().isAfter(contractDate);
  }

  private Optional<Book> builtIn() {
    return Choice.find(Book.class, id);
  }

  public List<Notation> notations() {
    return contents.notations();
  }

  public Optional<Notation> notation(String notationId) {
    return notations().stream().filter(each -> each.id().equals(notationId)).findFirst();
  }

  /** The questions whose answers matter to these notations. */
  public List<Question> questions(Set<String> notationIds) {
    Stream<Condition> ofDemands =
        Stream.concat(contents.entries().stream().map(Entry::demand), contents.surveys().stream())
            .filter(
                demand ->
                    demand.isPractice() || !Collections.disjoint(demand.notations(), notationIds))
            .map(Demand::condition);
    Stream<Condition> ofRestrictions =
        contents.restrictions().stream()
            .filter(each -> each.about().stream().map(Notation::id).anyMatch(notationIds::contains))
            .map(Contents.Restriction::when);
    Set<Question> asked =
        Stream.concat(ofDemands, ofRestrictions)
            .flatMap(Condition::questions)
            .collect(Collectors.toSet());
    return contents.questions().stream().filter(asked::contains).toList();
  }

  /** The answers that follow from the particulars, to the questions that this selection raises. */
  public Map<String, Boolean> answersBySize(Selection selection, Map<String, Double> particulars) {
    return sizes.answers(questions(selection.notations().keySet()), selection, particulars);
  }

  /** The selection with the answers that follow from the particulars, in place of any given. */
  public Selection sized(Selection selection, Map<String, Double> particulars) {
    Map<String, Boolean> answers = new LinkedHashMap<>(selection.answers());
    answers.putAll(answersBySize(selection, particulars));
    return new Selection(selection.notations(), answers, selection.mainClass());
  }

  /** Answers that the particulars contradict, and notations that the ship seems to need. */
  public List<String> cautions(Selection selection, Map<String, Double> particulars) {
    return sizes.cautions(questions(selection.notations().keySet()), selection, particulars);
  }

  /** Why the book refuses this selection, a sentence for each reason; empty if it does not. */
  public List<String> conflicts(Selection selection) {
    List<String> conflicts = new ArrayList<>();
    for (String chosen : new TreeSet<>(selection.notations().keySet())) {
      notation(chosen)
          .ifPresentOrElse(
              notation -> conflicts.addAll(notation.faults(selection)),
              () -> conflicts.add(label() + " has no notation " + Names.quote(chosen) + "."));
    }
    contents
        .restrictions()
        .forEach(each -> each.breach().apply(selection).ifPresent(conflicts::add));
    return List.copyOf(conflicts);
  }

  /** The other chosen notations that this one always presupposes, directly or through another. */
  public Set<String> presupposed(String notationId, Selection selection) {
    return reached(notationId, selection, false);
  }

  /** As {@link #presupposed}, with those that the answers about the ship may make compulsory. */
  public Set<String> entailed(String notationId, Selection selection) {
    return reached(notationId, selection, true);
  }

  private Set<String> reached(String notationId, Selection selection, boolean withQuestions) {
    Set<String> found = new LinkedHashSet<>(List.of(notationId));
    boolean grown = true;
    while (grown) {
      grown =
          found.addAll(
              contents.restrictions().stream()
                  .filter(each -> each.about().stream().map(Notation::id).anyMatch(found::contains))
                  .flatMap(each -> each.when().supports(selection, withQuestions))
                  .toList());
    }
    found.remove(notationId);
    return found;
  }

  /** The documents called for, each once, in the book's order. */
  public List<Requirement> requirements(Selection selection) {
    return new Merger(contents)
        .documents(entry -> entry.demand().appliesTo(selection), selection::has);
  }

  /** Every document that a notation can call for, whatever the qualifiers and answers. */
  public List<Requirement> possibleRequirements(String notationId) {
    return new Merger(contents)
        .documents(entry -> entry.demand().notations().contains(notationId), notationId::equals);
  }

  /** The certificates, tests and trials called for, each once. */
  public List<SurveyItem> surveyItems(Selection selection) {
    return new Merger(contents).surveys(demand -> demand.appliesTo(selection), selection::has);
  }

  /** Every survey item that a notation can call for, whatever the qualifiers and answers. */
  public List<SurveyItem> possibleSurveyItems(String notationId) {
    return new Merger(contents)
        .surveys(demand -> demand.notations().contains(notationId), notationId::equals);
  }

  /** The notation with its qualifiers, as the class notation string has it; the id if unknown. */
  public String designation(String notationId, Selection selection) {
    Optional<Notation> notation = notation(notationId);
    String written = notation.map(Notation::name).orElse(notationId);
    for (Qualifier qualifier : notation.map(Notation::qualifiers).orElse(List.of())) {
      Optional<String> value = selection.value(notationId, qualifier.id());
      written = value.isPresent() ? qualifier.addTo(written, value.get()) : written;
    }
    return written;
  }

  /** The datasheet fields for which {@link #datasheetChoices} leaves exactly one value. */
  public Map<String, Object> datasheetValues(Selection selection, String calculatorId) {
    Map<String, Object> values = new LinkedHashMap<>();
    datasheetChoices(selection, calculatorId)
        .forEach(
            (field, allowed) -> {
              if (allowed.size() == 1) {
                values.put(field, allowed.iterator().next());
              }
            });
    return values;
  }

  /**
   * The values that the selection allows in a calculator's fields: strings, booleans and doubles.
   * There are several where a ship needs a datasheet for each of two notations.
   */
  public Map<String, Set<Object>> datasheetChoices(Selection selection, String calculatorId) {
    return fixed(selection, calculatorId, false);
  }

  /**
   * The least values that figures in the notations allow in a calculator's fields, such as the
   * bollard pull. They are 1 % below the notation's figure, which is a rounded one.
   */
  public Map<String, Double> datasheetMinima(Selection selection, String calculatorId) {
    Map<String, Double> minima = new LinkedHashMap<>();
    fixed(selection, calculatorId, true)
        .forEach(
            (field, values) ->
                values.forEach(value -> minima.merge(field, ROUNDING * (Double) value, Math::max)));
    return minima;
  }

  private Map<String, Set<Object>> fixed(Selection selection, String calculatorId, boolean least) {
    Map<String, Set<Object>> values = new LinkedHashMap<>();
    for (Contents.FixedValue fixed : contents.fixedValues()) {
      if (fixed.least() == least
          && fixed.calculators().contains(calculatorId)
          && fixed.when().surelyHolds(selection)) {
        fixed
            .value()
            .apply(selection)
            .ifPresent(
                value ->
                    values
                        .computeIfAbsent(fixed.field(), field -> new LinkedHashSet<>())
                        .add(value));
      }
    }
    return values;
  }

  Contents contents() {
    return contents;
  }
}
