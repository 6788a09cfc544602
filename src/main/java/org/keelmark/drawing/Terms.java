package org.keelmark.drawing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.datasheet.TableTerms;
import org.keelmark.datasheet.TableTerms.Heading;
import org.keelmark.datasheet.Units;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** What a drawing may call the columns of one table. */
final class Terms {
  static final String GRADE = "grade";
  static final String PROFILE = "profile";
  static final String THICKNESS = "thickness";

  static final Pattern PART_FILLED = Pattern.compile("(?<![\\d.,])([89]\\d(?:\\.\\d)?) ?%");

  private static final int LONGEST = 60;
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}Ø⌀#@]+");
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?s)(.*?)(?:\\s*[(\\[]\\s*([^()\\[\\]]+?)\\s*[)\\]]|[\\s,/]+(?:in )?(\\S+))");

  /** Names of figures that stand near labels, and are no drawn field's unless a table says so. */
  private static final Set<String> FOREIGN =
      Set.of(
          "fr",
          "frame",
          "frames",
          "spt",
          "#",
          "s",
          "sp",
          "@",
          "l",
          "b",
          "r",
          "x",
          "y",
          "z",
          "ø",
          "⌀",
          "dia",
          "diameter",
          "rev",
          "revision",
          "sheet",
          "scale",
          "note",
          "detail",
          "qty",
          "no",
          "pos",
          "swl",
          "mbl",
          "bp",
          "bollardpull",
          "spacing",
          "flange",
          "zone",
          "side");

  final Table table;
  final List<Field<?>> drawn;
  private final TableTerms workbook;
  private final Map<String, Field<?>> own = new HashMap<>();
  private final Map<String, Optional<Heading>> known = new HashMap<>();

  Terms(Table table) {
    this.table = table;
    this.drawn = table.columns().stream().filter(Field::isDrawn).toList();
    this.workbook = new TableTerms(table);
    for (Field<?> field : drawn) {
      field.drawnAs().forEach(name -> own.put(fold(name), field));
      switch (field.id()) {
        case THICKNESS -> own.put("t", field);
        case "volume" -> List.of("v", "geometricvolume").forEach(name -> own.put(name, field));
        case GRADE -> own.put("gr", field);
        case "webHeight" -> own.put("web", field);
        case "flangeWidth" -> own.put("flange", field);
        case "breakingStrength", "breakingLoad" -> own.put("breaking", field);
        case "marvs" ->
            List.of("prvset", "srvset", "prvsetting").forEach(name -> own.put(name, field));
        default -> {}
      }
    }
  }

  Optional<Field<?>> drawn(String id) {
    return drawn.stream().filter(field -> field.id().equals(id)).findFirst();
  }

  /** Whether the rows are of hull steel, whose grade tells at least the yield stress. */
  boolean isSteel() {
    return heading(GRADE).isPresent();
  }

  boolean hasProfiles() {
    return drawn("webThickness").isPresent();
  }

  Optional<Heading> heading(String text) {
    return text.length() > LONGEST ? Optional.empty() : known.computeIfAbsent(text, this::find);
  }

  /** Whether cells under the heading are compared with the datasheet. */
  boolean isWanted(Heading heading) {
    Field<?> field = heading.field();
    return field.isDrawn() || field.id().equals(GRADE) || isProfile(field);
  }

  boolean isProfile(Field<?> field) {
    return hasProfiles() && (field.equals(TableTerms.PROFILE) || field.id().equals(PROFILE));
  }

  boolean namesIds(String text) {
    return heading(text).filter(found -> found.field().id().equals(Table.ID.id())).isPresent();
  }

  /** Whether the text is known to name something else than a drawn figure. */
  boolean isForeign(String text) {
    String name = unit(text).isEmpty() ? text : text.replaceAll("[(\\[].*", "");
    if (PART_FILLED.matcher(text).find() || Subject.isOtherQuantity(text)) {
      return heading(text).filter(this::isWanted).isEmpty();
    }
    return heading(text)
        .map(found -> !isWanted(found))
        .orElseGet(() -> FOREIGN.contains(fold(name)) || TableTerms.isIdle(name));
  }

  /** The unit that ends a heading, if any. */
  static String unit(String heading) {
    Matcher parts = WITH_UNIT.matcher(heading);
    String unit = !parts.matches() ? "" : parts.group(2) != null ? parts.group(2) : parts.group(3);
    return isUnit(unit) ? plainUnit(unit) : "";
  }

  static boolean isUnit(String text) {
    return !text.isEmpty() && TableTerms.isUnit(plainUnit(text));
  }

  static String plainUnit(String unit) {
    return unit.replaceFirst("(?i)^(bar|[km]pa) ?\\(?g\\)?$", "$1")
        .replaceFirst("(?i)^tons?$", "t");
  }

  static boolean converts(String unit, Field<?> field) {
    return Units.convert(BigDecimal.ONE, unit, field.unit()).isPresent();
  }

  private Optional<Heading> find(String text) {
    if (PART_FILLED.matcher(text).find()) {
      return Optional.empty();
    }
    Field<?> whole = own.get(fold(text));
    if (whole != null) {
      return Optional.of(new Heading(whole, "", true));
    }
    Matcher parts = WITH_UNIT.matcher(text);
    String unit = unit(text);
    if (!unit.isEmpty() && parts.matches()) {
      Field<?> field = own.get(fold(parts.group(1)));
      if (field != null && converts(unit, field)) {
        return Optional.of(new Heading(field, unit, true));
      }
    }
    return workbook.heading(
        text.replaceAll("(?i)\\bbar ?g\\b", "bar").replaceAll("(?i)\\btons?\\b", "t"));
  }

  private static String fold(String name) {
    return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
