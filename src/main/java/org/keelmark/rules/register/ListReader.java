package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Contents.Document;
import org.keelmark.rules.register.Contents.Entry;

/** Reads the lists of documents and surveys in one book's files. */
final class ListReader {
  /** Stands for the discipline and title of something that another line defines. */
  private static final String SAME = "same";

  private final Vocabulary vocabulary;
  private final Map<String, Document> documents = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> surveyTitles = new HashMap<>();
  private final List<Demand> surveys = new ArrayList<>();
  private final List<Runnable> referenceChecks = new ArrayList<>();

  ListReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  Contents read(
      List<Node> files, List<Contents.Restriction> restrictions, List<Contents.FixedValue> fixed) {
    files.forEach(this::readFile);
    files.forEach(file -> file.get("borrows").items().forEach(this::borrow));
    referenceChecks.forEach(Runnable::run);
    return new Contents(
        vocabulary.notations(),
        vocabulary.questions(),
        documents,
        entries,
        surveyTitles,
        surveys,
        restrictions,
        fixed);
  }

  private void readFile(Node file) {
    Node checklists = file.get("checklists");
    Map<String, Node> unclaimed = checklists.byId();
    for (Node list : file.get("lists").items()) {
      list.allowing("clause", "for", "practice", "if", "documents", "surveys");
      list.get("documents")
          .byId()
          .forEach(
              (id, node) -> {
                readDocument(id, node, list, checklists.get(id).texts());
                unclaimed.remove(id);
              });
      list.get("surveys").byId().forEach((id, node) -> readSurvey(id, node, list));
    }
    for (Node checklist : unclaimed.values()) {
      throw checklist.fault("no list in this file has a document with this id");
    }
  }

  /** Gives some notations all that another calls for, under a further condition. */
  private void borrow(Node node) {
    node.allowing("for", "if", "like", "clause");
    List<String> borrowers = ids(vocabulary.resolve(node.get("for").texts(), node.get("for")));
    List<String> lenders = ids(vocabulary.resolve(node.get("like").texts(), node.get("like")));
    Condition when = vocabulary.condition(node.get("if"));
    String clause = node.get("clause").text();
    Predicate<Demand> lent = demand -> !Collections.disjoint(demand.notations(), lenders);
    UnaryOperator<Demand> borrowed =
        demand ->
            new Demand(
                demand.id(),
                demand.clause() + ", by " + clause,
                borrowers,
                when.and(demand.condition()));
    entries.addAll(
        entries.stream()
            .filter(entry -> lent.test(entry.demand()))
            .map(
                entry ->
                    new Entry(
                        borrowed.apply(entry.demand()),
                        "",
                        entry.purpose(),
                        entry.prechecks(),
                        entry.checklist()))
            .toList());
    surveys.addAll(surveys.stream().filter(lent).map(borrowed).toList());
  }

  private static List<String> ids(List<Notation> notations) {
    return notations.stream().map(Notation::id).toList();
  }

  private void readDocument(String id, Node node, Node list, List<String> checklist) {
    boolean repeated = Line.split(node.text(), "\\|").indexOf(SAME) == 1;
    Line line = Line.read(node, repeated ? 2 : 3, "at", "for", "if", "check");
    Purpose purpose = purpose(line);
    if (repeated) {
      refer(id, documents, node);
    } else {
      define(id, new Document(line.cells().get(2), disciplines(line)), documents, node);
    }
    entries.add(
        new Entry(
            demand(id, line, list),
            list.get("clause").textOr(""),
            purpose,
            line.names("check").stream().map(Precheck::read).toList(),
            checklist));
  }

  private void readSurvey(String id, Node node, Node list) {
    Line line = Line.read(node, 1, "at", "for", "if");
    String title = line.cells().get(0);
    if (title.equals(SAME)) {
      refer(id, surveyTitles, node);
    } else {
      define(id, title, surveyTitles, node);
    }
    surveys.add(demand(id, line, list));
  }

  private void refer(String id, Map<String, ?> defined, Node node) {
    referenceChecks.add(
        () -> {
          if (!defined.containsKey(id)) {
            throw node.fault("it says \"same\", but no other line defines this id");
          }
        });
  }

  private static <T> void define(String id, T value, Map<String, T> defined, Node node) {
    if (defined.put(id, value) != null) {
      throw node.fault(
          "the book already has this id; choose another, or write \"same\" if it is the same thing");
    }
  }

  private Demand demand(String id, Line line, Node list) {
    Condition own =
        line.option("if")
            .map(text -> vocabulary.condition(text, line.node()))
            .orElse(Condition.ALWAYS);
    return new Demand(
        id,
        line.option("at").orElseGet(() -> listClause(line, list)),
        ids(served(line, list)),
        vocabulary.condition(list.get("if")).and(own));
  }

  private static String listClause(Line line, Node list) {
    if (list.get("clause").isAbsent()) {
      throw line.node().fault("give its clause after \"at\", or give the list a clause");
    }
    return list.get("clause").text();
  }

  private List<Notation> served(Line line, Node list) {
    if (line.option("for").isPresent()) {
      return vocabulary.resolve(line.names("for"), line.node());
    }
    Node names = list.get("for");
    return list.get("practice").flag() && names.isAbsent()
        ? List.of()
        : vocabulary.resolve(names.texts(), names);
  }

  private static Purpose purpose(Line line) {
    return switch (line.cells().get(0)) {
      case "A" -> Purpose.APPROVAL;
      case "I" -> Purpose.INFORMATION;
      default -> throw line.node().fault("the first cell is A for approval or I for information");
    };
  }

  private static Set<Discipline> disciplines(Line line) {
    Set<Discipline> found = EnumSet.noneOf(Discipline.class);
    for (String name : Line.split(line.cells().get(1), ",")) {
      found.add(
          Choice.find(Discipline.class, name)
              .orElseThrow(
                  () ->
                      line.node()
                          .fault(
                              "\""
                                  + name
                                  + "\" is not one of the disciplines "
                                  + Stream.of(Discipline.values())
                                      .map(Discipline::id)
                                      .collect(Collectors.joining(", ")))));
    }
    return Collections.unmodifiableSet(found);
  }
}
