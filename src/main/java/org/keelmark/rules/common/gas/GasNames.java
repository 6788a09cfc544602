package org.keelmark.rules.common.gas;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.keelmark.rules.Resources;

/** Finds a gas by any of its usual names, whatever the case, spacing and punctuation. */
final class GasNames {
  /** Words that say how a product is shipped, and not which it is. */
  private static final Pattern QUALIFIERS =
      Pattern.compile(
          "\\b(anhydrous|liquid|liqu[ei]fied|refrigerated|pressuri[sz]ed|inhibited|stabili[sz]ed|monomer|mixtures?|mix|all isomers)\\b");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

  private static final Map<String, Gas> BY_NAME = read();

  private GasNames() {}

  /** "Vinyl chloride (VCM)" is understood too, if both names are those of one product. */
  static Optional<Gas> find(String name) {
    Gas whole = BY_NAME.get(key(name));
    if (whole != null) {
      return Optional.of(whole);
    }
    List<Gas> parts =
        Arrays.stream(name.split("[()]", -1))
            .map(GasNames::key)
            .filter(key -> !key.isEmpty())
            .map(BY_NAME::get)
            .toList();
    boolean agree =
        parts.stream().allMatch(Objects::nonNull)
            && parts.stream().map(Gas::ids).distinct().count() == 1;
    return agree ? Optional.of(parts.get(0)) : Optional.empty();
  }

  private static String key(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).replace('_', ' ');
    return PUNCTUATION.matcher(QUALIFIERS.matcher(plain).replaceAll("")).replaceAll("");
  }

  static List<CSVRecord> rows(String path) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (CSVParser rows = CSVParser.parse(Resources.text(path), format)) {
      return rows.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Gas> read() {
    Map<String, Substance> substances = new HashMap<>();
    rows("common/gas/substances.csv").forEach(row -> substances.put(row.get("id"), substance(row)));
    Map<String, Gas> gases = new HashMap<>();
    for (CSVRecord row : rows("common/gas/gases.csv")) {
      List<String> ids = List.of(row.get("listed-as").split(" ", -1));
      Gas gas =
          new Gas(
              ids,
              Arrays.stream(row.get("made-of").split(" ", -1))
                  .map(id -> Objects.requireNonNull(substances.get(id), id))
                  .toList());
      gases.putIfAbsent(key(ids.get(0)), gas);
      Arrays.stream(row.get("names").split(";", -1)).forEach(name -> gases.put(key(name), gas));
    }
    return Map.copyOf(gases);
  }

  private static Substance substance(CSVRecord row) {
    ToDoubleFunction<String> figure = column -> Double.parseDouble(row.get(column));
    return new Substance(
        figure.applyAsDouble("molar-mass"),
        figure.applyAsDouble("boiling-point"),
        figure.applyAsDouble("critical-temperature"),
        figure.applyAsDouble("critical-pressure"),
        figure.applyAsDouble("density"),
        figure.applyAsDouble("latent-heat"),
        figure.applyAsDouble("heat-ratio"));
  }
}
