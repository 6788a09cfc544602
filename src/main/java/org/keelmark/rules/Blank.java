package org.keelmark.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A field that is left empty, with all the rows in which it is; or with the ship. */
record Blank(Field<?> field, List<Values> owners) {
  private static final int RUNGS = 8;
  private static final int MOST_REFERENCES = 12;

  /** The cells that may be asked about, column by column. */
  static List<Blank> among(Datasheet sheet, BitSet cells) {
    Map<String, Blank> blanks = new LinkedHashMap<>();
    cells.stream()
        .mapToObj(sheet::cellAt)
        .filter(cell -> cell.field().basis().isEmpty())
        .filter(cell -> cell.field().fitting().filter(sheet::isNoneFitted).isEmpty())
        .forEach(
            cell ->
                blanks
                    .computeIfAbsent(
                        cell.column(), key -> new Blank(cell.field(), new ArrayList<>()))
                    .owners()
                    .add(cell.owner()));
    return List.copyOf(blanks.values());
  }

  String column() {
    return new Cell(owners.get(0), field).column();
  }

  Blank in(List<Values> some) {
    return new Blank(field, some);
  }

  /** Whether all its possible answers can be listed. */
  boolean isDiscrete() {
    return switch (field.kind()) {
      case FLAG, CHOICE, REFERENCE -> true;
      case NUMBER, INTEGER, TEXT, DATE -> false;
    };
  }

  /**
   * The answers to try. Each is a ladder, of which the first rung that the calculator accepts
   * counts: a figure is tried from both ends of its usual range, and in the middle.
   */
  List<List<Object>> ladders(Reads reads) {
    if (field.range().isPresent()) {
      return List.of(
          IntStream.range(0, RUNGS).mapToObj(this::rung).toList(),
          IntStream.range(0, RUNGS).mapToObj(i -> rung(RUNGS - i)).toList(),
          List.of(rung(RUNGS / 2)));
    }
    boolean tested = owners.stream().anyMatch(owner -> reads.tested().get(owner.cell(field)));
    return values()
        .filter(value -> tested || !field.defaultValue().equals(Optional.of(value)))
        .map(List::<Object>of)
        .toList();
  }

  /** What a person can answer in one click. */
  List<OpenQuestion.Answer> answers() {
    Stream<?> values = isDiscrete() ? values() : field.defaultValue().stream();
    return values
        .map(
            value ->
                new OpenQuestion.Answer(
                    value instanceof Choice choice ? choice.id() : value, field.display(value)))
        .toList();
  }

  private Stream<?> values() {
    return switch (field.kind()) {
      case FLAG -> Stream.of(true, false);
      case CHOICE -> field.options().stream().map(Field.Option::value);
      case REFERENCE ->
          owners.get(0).sheet().ids(field.target().orElseThrow()).stream()
              .sorted()
              .limit(MOST_REFERENCES);
      case DATE -> Stream.of(1950, 2000, 2100).map(year -> LocalDate.of(year, 1, 1));
      case NUMBER, INTEGER, TEXT -> Stream.empty();
    };
  }

  /** The rungs lie closer together at the low end, as real figures do. */
  private Object rung(int step) {
    Field.Range range = field.usual().or(field::range).orElseThrow();
    double share = (double) step / RUNGS;
    double value =
        range.min() + (range.max() - range.min()) * (range.min() < 0 ? share : Math.pow(share, 3));
    return field.kind() == Field.Kind.INTEGER ? Math.rint(value) : value;
  }
}
