package org.keelmark.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.keelmark.datasheet.Json;

/** Seeded variations of valid datasheets, anywhere within the declared ranges. */
final class RandomSheets {
  private final Declaration declaration;
  private final Random random;
  private final List<String> seeds = new ArrayList<>();

  RandomSheets(String calculator) throws IOException {
    declaration = Calculators.get(calculator).declaration();
    random = new Random(calculator.hashCode());
    seeds.add(Calculators.example(calculator));
    for (Path file : ReferenceCasesTest.files(calculator)) {
      seeds.add(Json.write(ReferenceCasesTest.read(file).input()));
    }
  }

  /** The example and the inputs of the cases, unchanged. */
  List<Map<String, Object>> seeds() {
    return seeds.stream().map(Json::object).toList();
  }

  Map<String, Object> next() {
    Map<String, Object> sheet = Json.object(seeds.get(random.nextInt(seeds.size())));
    double share = List.of(0.05, 0.15, 0.4, 1.0).get(random.nextInt(4));
    vary(sheet, declaration.fields(), share);
    for (Table table : declaration.tables()) {
      // Most random curves would only be refused, so they are varied less often.
      if (table.hasIds() || random.nextInt(8) == 0) {
        // One contradictory row refuses the whole datasheet, so long tables are varied more thinly.
        double rowShare = share / Math.max(2, rows(sheet, table).size() / 2.0);
        rows(sheet, table).forEach(row -> vary(row, table.columns(), rowShare));
      }
      if (!table.isRequired() && random.nextInt(15) == 0) {
        sheet.remove(table.id());
      }
    }
    return sheet;
  }

  Map<String, Object> shuffled(Map<String, Object> sheet) {
    Map<String, Object> copy = Json.object(Json.write(sheet));
    declaration.tables().forEach(table -> Collections.shuffle(rows(copy, table), random));
    return copy;
  }

  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> rows(Map<String, Object> sheet, Table table) {
    return (List<Map<String, Object>>) sheet.getOrDefault(table.id(), new ArrayList<>());
  }

  private void vary(Map<String, Object> values, List<Field<?>> fields, double share) {
    for (Field<?> field : fields) {
      if (field.id().equals("id") || random.nextDouble() >= share) {
        continue;
      }
      if (!field.isRequired() && random.nextInt(4) == 0) {
        values.remove(field.id());
        continue;
      }
      values.compute(field.id(), (id, old) -> value(field, old));
    }
  }

  /** Another value for the field, such as a real ship might have. */
  Object usualValue(Field<?> field, Object old) {
    Object value = value(field, old);
    if (value instanceof Double number && field.usual().isPresent()) {
      return Math.max(field.usual().get().min(), Math.min(field.usual().get().max(), number));
    }
    return value;
  }

  private Object value(Field<?> field, Object old) {
    return switch (field.kind()) {
      case NUMBER -> number(field.range().orElseThrow(), old);
      case INTEGER -> Math.rint(number(field.range().orElseThrow(), old));
      case FLAG -> random.nextBoolean();
      case CHOICE -> field.options().get(random.nextInt(field.options().size())).id();
      case DATE -> LocalDate.of(1980, 1, 1).plusDays(random.nextInt(18_000)).toString();
      case TEXT, REFERENCE -> old;
    };
  }

  private double number(Field.Range range, Object old) {
    int pick = random.nextInt(10);
    double value;
    if (pick < 2) {
      value = pick == 0 ? range.min() : range.max();
    } else if (pick < 8 && old instanceof Number near) {
      value = near.doubleValue() * (0.5 + random.nextDouble());
    } else {
      value = range.min() + Math.pow(random.nextDouble(), 2) * (range.max() - range.min());
    }
    return Math.max(range.min(), Math.min(range.max(), value));
  }
}
