package org.keelmark.rules.register;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.register.Condition.Term;

/** The names that one book's files may use: its notations, their families and its questions. */
final class Vocabulary {
  private static final Pattern TERM =
      Pattern.compile("(not )?([a-z0-9-]+)(?:\\.([a-z0-9-]+)(?: ([=<~]) (.+))?)?");

  private final Map<String, Notation> notations = new LinkedHashMap<>();
  private final Map<String, List<Notation>> families = new HashMap<>();
  private final Map<String, Question> questions = new LinkedHashMap<>();

  Vocabulary(List<Node> files) {
    for (Node file : files) {
      file.get("notations")
          .byId()
          .forEach((id, node) -> notations.put(unused(id, node), notation(id, node, file)));
      file.get("questions")
          .byId()
          .forEach(
              (id, node) ->
                  questions.put(
                      unused(id, node),
                      new Question(id, (node.json().isObject() ? node.get("ask") : node).text())));
    }
    for (Node file : files) {
      file.get("families")
          .byId()
          .forEach((id, node) -> families.put(unused(id, node), resolve(node.texts(), node)));
    }
  }

  List<Notation> notations() {
    return List.copyOf(notations.values());
  }

  List<Question> questions() {
    return List.copyOf(questions.values());
  }

  /** The notations that these ids of notations and families stand for. */
  List<Notation> resolve(List<String> names, Node where) {
    if (names.isEmpty()) {
      throw where.fault("name at least one notation");
    }
    return names.stream().flatMap(name -> members(name, where).stream()).distinct().toList();
  }

  Condition condition(Node node) {
    return node.isAbsent() ? Condition.ALWAYS : condition(node.text(), node);
  }

  Condition condition(String text, Node where) {
    return new Condition(
        Stream.of(text.split(" or ", -1))
            .map(all -> Stream.of(all.split(" and ", -1)).map(each -> term(each, where)).toList())
            .toList());
  }

  Term term(String text, Node where) {
    Matcher parts = TERM.matcher(text.strip());
    if (!parts.matches()) {
      throw where.fault("\"" + text + "\" is not a condition");
    }
    boolean wanted = parts.group(1) == null;
    String qualifier = Objects.toString(parts.group(3), "");
    boolean below = "<".equals(parts.group(4));
    String operand = Objects.toString(parts.group(5), "");
    boolean mentions = "~".equals(parts.group(4));
    String value = below || mentions ? "" : operand;
    Question question = questions.get(parts.group(2));
    if (question != null && qualifier.isEmpty()) {
      return new Condition.Answered(question, wanted);
    }
    List<Notation> among =
        members(parts.group(2), where).stream()
            .filter(notation -> qualifier.isEmpty() || offers(notation, qualifier, value))
            .toList();
    if (among.isEmpty()) {
      throw where.fault("\"" + text + "\" names a qualifier or a value that the notation lacks");
    }
    if (mentions) {
      return new Condition.Mentions(among, qualifier, Line.split(operand, "/"), wanted);
    }
    if (!below) {
      return new Condition.Chosen(among, qualifier, value, wanted);
    }
    if (!wanted
        || !Qualifier.isNumber(operand)
        || !among.stream().allMatch(each -> each.qualifier(qualifier).orElseThrow().numeric())) {
      throw where.fault(
          "\"" + text + "\" must compare a numeric qualifier with a number, without \"not\"");
    }
    return new Condition.Below(among, qualifier, Double.parseDouble(operand));
  }

  private static boolean offers(Notation notation, String qualifier, String value) {
    return notation
        .qualifier(qualifier)
        .filter(found -> value.isEmpty() || found.options().contains(value))
        .isPresent();
  }

  private List<Notation> members(String name, Node where) {
    Notation notation = notations.get(name);
    List<Notation> members = notation == null ? families.get(name) : List.of(notation);
    if (members == null) {
      throw where.fault("the book does not define \"" + name + "\"");
    }
    return members;
  }

  private String unused(String id, Node where) {
    if (notations.containsKey(id) || families.containsKey(id) || questions.containsKey(id)) {
      throw where.fault("the book already has a notation, family or question with this id");
    }
    return id;
  }

  private static Notation notation(String id, Node node, Node file) {
    node.allowing("name", "about", "group", "clause", "qualifiers", "requires");
    return new Notation(
        id,
        node.get("name").text(),
        node.get("about").text(),
        node.get("group").textOr(file.get("title").text()),
        node.get("clause").text(),
        node.get("qualifiers").byId().entrySet().stream()
            .map(each -> qualifier(each.getKey(), each.getValue()))
            .toList());
  }

  private static Qualifier qualifier(String id, Node node) {
    node.allowing("label", "options", "required", "number", "written");
    return new Qualifier(
        id,
        node.get("label").text(),
        node.get("options").texts(),
        node.get("required").flag(),
        node.get("number").flag(),
        node.get("written").textOr(" {}"));
  }
}
