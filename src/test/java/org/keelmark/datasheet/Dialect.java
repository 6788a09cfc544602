package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** One of the ways in which people save a datasheet. It writes text files, a file per table. */
record Dialect(
    char delimiter,
    DecimalMark mark,
    boolean grouped,
    Charset charset,
    boolean bom,
    String lineEnd,
    UnitsIn units,
    boolean converted,
    boolean labels,
    boolean shouting,
    boolean cluttered) {

  enum UnitsIn {
    NOWHERE,
    HEADER,
    ROW,
    CELL
  }

  private static final Map<String, Map.Entry<String, BigDecimal>> OTHER_UNITS =
      Map.of(
          "m", Map.entry("mm", new BigDecimal("1000")),
          "mm", Map.entry("cm", new BigDecimal("0.1")),
          "kN", Map.entry("MN", new BigDecimal("0.001")),
          "bar", Map.entry("MPa", new BigDecimal("0.1")),
          "MPa", Map.entry("bar", BigDecimal.TEN),
          "t", Map.entry("kg", new BigDecimal("1000")));

  static Dialect random(Random random) {
    Charset charset = pick(random, UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));
    UnitsIn units = pick(random, UnitsIn.values());
    return new Dialect(
        pick(random, ',', ';', '\t'),
        pick(random, DecimalMark.values()),
        random.nextBoolean(),
        charset,
        charset.name().startsWith("UTF") && random.nextBoolean(),
        pick(random, "\n", "\r\n", "\r"),
        units,
        units != UnitsIn.NOWHERE && random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean());
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Rows of cells by the name of their sheet. */
  Map<String, List<List<String>>> sheets(
      Declaration declaration, Map<String, Object> values, Random random) {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    List<List<String>> pairs = new ArrayList<>(List.of(List.of("Field", "Value", "Unit")));
    List<Field<?>> fields = NoneFitted.withTicks(declaration);
    Map<String, Object> ticked = new LinkedHashMap<>(values);
    NoneFitted.spread(ticked);
    for (Field<?> field : fields) {
      pairs.add(
          List.of(
              header(field, fields),
              cell(field, ticked.get(field.id())),
              units == UnitsIn.ROW ? unit(field) : ""));
    }
    if (!fields.isEmpty()) {
      sheets.put("ship", pairs);
    }
    for (Table table : declaration.tables()) {
      Json.rows(values.get(table.id()))
          .filter(rows -> !rows.isEmpty())
          .ifPresent(rows -> sheets.put(table.id(), rows(table, rows, random)));
    }
    return sheets;
  }

  List<DatasheetFile> files(Map<String, List<List<String>>> sheets) {
    return sheets.entrySet().stream()
        .map(
            sheet ->
                new DatasheetFile(
                    sheet.getKey() + ".csv", text(sheet.getValue()).getBytes(charset)))
        .toList();
  }

  private String text(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(this::quoted).collect(Collectors.joining("" + delimiter)))
        .collect(Collectors.joining(lineEnd, bom ? "\uFEFF" : "", lineEnd));
  }

  private String quoted(String cell) {
    return cell.indexOf(delimiter) >= 0 || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private List<List<String>> rows(Table table, List<Map<String, Object>> items, Random random) {
    List<Field<?>> columns = new ArrayList<>(table.columns());
    Collections.shuffle(columns, random);
    List<List<String>> rows = new ArrayList<>();
    if (cluttered) {
      rows.addAll(List.of(List.of("Newbuilding 101, issue B"), List.of()));
    }
    rows.add(row(columns, field -> header(field, columns), "Drawn by"));
    if (units == UnitsIn.ROW) {
      rows.add(row(columns, this::unit, ""));
    }
    for (Map<String, Object> item : items) {
      rows.add(row(columns, field -> cell(field, item.get(field.id())), "see \"A\"; 1,5"));
      if (cluttered && random.nextInt(4) == 0) {
        rows.add(row(columns, field -> "", ""));
      }
    }
    return rows;
  }

  private List<String> row(List<Field<?>> columns, Function<Field<?>, String> cell, String extra) {
    return Stream.concat(columns.stream().map(cell), cluttered ? Stream.of(extra) : Stream.empty())
        .toList();
  }

  private String header(Field<?> field, List<Field<?>> all) {
    boolean label = labels && charset.newEncoder().canEncode(field.label());
    String name = label ? new Headers(all).nameOf(field, field.label()) : field.id();
    return styled(name)
        + (units == UnitsIn.HEADER && !unit(field).isEmpty() ? " [" + unit(field) + "]" : "");
  }

  private String unit(Field<?> field) {
    String symbol = field.unit().symbol();
    return converted && OTHER_UNITS.containsKey(symbol)
        ? OTHER_UNITS.get(symbol).getKey()
        : symbol.replace('⁴', '4');
  }

  private String cell(Field<?> field, Object value) {
    if (value == null || !Cells.isNumeric(field)) {
      boolean free = field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG;
      return free && value != null ? styled(Cells.text(value)) : Cells.text(value);
    }
    BigDecimal number = new BigDecimal(Cells.text(value));
    if (converted && OTHER_UNITS.containsKey(field.unit().symbol())) {
      number = number.multiply(OTHER_UNITS.get(field.unit().symbol()).getValue());
    }
    Locale locale = mark == DecimalMark.COMMA ? Locale.GERMANY : Locale.UK;
    String digits =
        new DecimalFormat(
                (grouped ? "#,##0." : "0.") + "#".repeat(25), new DecimalFormatSymbols(locale))
            .format(number);
    return units == UnitsIn.CELL ? digits + " " + unit(field) : digits;
  }

  private String styled(String text) {
    return shouting && text.matches("\\p{ASCII}*")
        ? " " + text.toUpperCase(Locale.ROOT) + " "
        : text;
  }
}
