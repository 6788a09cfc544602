package org.keelmark.drawing;

import static org.keelmark.drawing.Callout.START;
import static org.keelmark.drawing.Callout.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.datasheet.TableTerms;
import org.keelmark.drawing.Claim.Basis;
import org.keelmark.drawing.Claim.Weight;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;

/** Takes from a callout the sizes of profiles and plates, such as "HP 180x9" and "16x2400x8000". */
final class Sizes {
  static final String SIZE = "\\d{1,5}(?:[.,]\\d{1,2})?";
  private static final String SIZES =
      SIZE + " ?[x×*] ?" + SIZE + "(?: ?[x×*/+] ?" + SIZE + "){0,2}";
  private static final String SHAPE = "HP|BP|BF|FB|FL|L|T";
  static final Pattern PROFILE =
      pattern(
          START + "(?:(" + SHAPE + ")[ .-]?(" + SIZES + ")|(" + SIZES + ") ?(" + SHAPE + ")\\b)");
  private static final Pattern DIMENSIONS = pattern("(?<![\\d.,])" + SIZES);
  private static final Pattern DEPTH_ALONE = pattern(START + "(?:HP|BP|FB) ?(\\d{2,3})\\b");
  private static final Pattern BUILT_UP =
      pattern("(?<=\\d) ?(?:\\(?W\\)? ?)?[+/] ?(?:(?:FB|FLG?|FF)[ .]*)?(?=\\d+ ?[x×])");
  private static final Pattern FLANGE_BAR =
      pattern("(/" + SIZE + " ?[x×] ?" + SIZE + ") ?(?:FB|FF|FLG?)\\b(?![ .]*\\d)");
  private static final Pattern WEB_OR_FLANGE =
      pattern(
          START
              + "(?:(WEB|STEG)|FLANGE|FLG|FF|FACE(?: BAR| PLATE| FLAT)?|GURT)[ .:=]*(?:PL[ .]*)?("
              + (SIZE + " ?[x×*] ?" + SIZE)
              + ")(?![\\d.,]| ?[x×*/+] ?\\d)");
  private static final Pattern SUM =
      pattern(
          "(?<![\\p{L}\\d.,])"
              + SIZE
              + " ?(?:\\+ ?\\d(?:[.,]\\d)?(?!\\d)|(?:MM )?THI(?:CK|NN)ER)"
              + "|(?:CREASED?|REDUCED?) BY "
              + SIZE);
  private static final Map<String, String> KINDS =
      Map.of(
          "HP|BP|BF|BULB(?: FLAT)?", "bulb",
          "FB|FL|FLAT(?: BAR)?", "flat-bar",
          "L|ANGLE(?: BAR)?", "angle",
          "T|TEE|T[ -]BAR", "tee");
  private static final Pattern BULB = pattern("\\bBULB(?: FLAT)? (?=\\d)");
  private static final Pattern FLAT_BAR = pattern("\\bFLAT BAR (?=\\d)");

  private final Callout callout;
  private final Entry row;
  private final Place place;

  Sizes(Callout callout, Entry row, Place place) {
    this.callout = callout;
    this.row = row;
    this.place = place;
  }

  void read() {
    callout.take(BULB, "HP ", found -> {});
    callout.take(FLAT_BAR, "FB ", found -> {});
    callout.take(BUILT_UP, "/", found -> {});
    callout.take(FLANGE_BAR, "$1", found -> {});
    callout.take(WEB_OR_FLANGE, ";", this::webOrFlange);
    callout.take(PROFILE, ";", this::profile);
    callout.take(DIMENSIONS, ";", found -> dimensions(found.group()));
    callout.take(DEPTH_ALONE, ";", this::depth);
    if (row.terms.drawn(Terms.THICKNESS).isPresent()) {
      callout.take(SUM, ";", found -> callout.doubt(Terms.THICKNESS, found.group()));
    }
  }

  /** What a shape's name, such as "HP" or "ANGLE", says against the row's kind of profile. */
  static Optional<Figure> otherShape(Entry row, String shape, Place place) {
    String stated = row.profile();
    if (!KINDS.containsValue(stated)) {
      return Optional.empty();
    }
    // A bulb may be entered as its equivalent angle, and a tee is built of flat bars.
    return KINDS.entrySet().stream()
        .filter(kind -> shape.matches("(?i)" + kind.getKey()))
        .map(Map.Entry::getValue)
        .filter(drawn -> !drawn.equals(stated) && !(drawn.equals("bulb") && stated.equals("angle")))
        .findFirst()
        .map(
            drawn ->
                new Figure(
                    Terms.PROFILE,
                    shape,
                    place,
                    drawn.equals("flat-bar") && stated.equals("tee")
                        ? Agreement.DOUBTFUL
                        : Agreement.DIFFERS));
  }

  private void profile(MatchResult found) {
    String shape = Objects.requireNonNullElse(found.group(1), found.group(4));
    String sizes = Objects.requireNonNullElse(found.group(2), found.group(3));
    String name = shape.toUpperCase(Locale.ROOT) + " " + sizes;
    Map<String, Double> parts = TableTerms.sizes(name);
    if (name.startsWith("F")
        && sizes(sizes).equals(List.of(row.value("flangeWidth"), row.value("flangeThickness")))) {
      // The flat bar is the frame's own flange.
      return;
    }
    if (parts.isEmpty() && row.terms.hasProfiles()) {
      row.stated().forEach(field -> callout.doubt(field.id(), name));
    }
    if (!parts.isEmpty()) {
      otherShape(row, shape, place).ifPresent(figure -> callout.add(figure, false));
    }
    double depth = sizes(sizes).get(0);
    parts.forEach(
        (field, value) ->
            row.size(field, value, field.equals("webHeight") ? depth : value, name, place)
                .ifPresent(figure -> callout.add(figure, false)));
    row.size("depth", depth, depth, name, place).ifPresent(figure -> callout.add(figure, false));
  }

  private void webOrFlange(MatchResult found) {
    List<Double> sizes = sizes(found.group(2));
    boolean web = found.group(1) != null;
    double breadth = Math.max(sizes.get(0), sizes.get(1));
    double thickness = Math.min(sizes.get(0), sizes.get(1));
    Stream.of(
            row.size(web ? "webHeight" : "flangeWidth", breadth, breadth, found.group(), place),
            row.size(
                web ? "webThickness" : "flangeThickness",
                thickness,
                thickness,
                found.group(),
                place))
        .flatMap(Optional::stream)
        .forEach(figure -> callout.add(figure, false));
  }

  /** "HP160" confirms no profile, but may tell against one. */
  private void depth(MatchResult found) {
    double depth = Double.parseDouble(found.group(1));
    row.size("webHeight", depth, depth, found.group(), place)
        .filter(figure -> !figure.agrees())
        .ifPresent(figure -> callout.add(figure.doubted(), false));
  }

  /** "16x2400x8000" is a plate, and "600x13" a web. */
  private void dimensions(String written) {
    List<Double> sizes = sizes(written);
    if (row.terms.hasProfiles()) {
      List<String> fields = List.of("webHeight", "webThickness", "flangeWidth", "flangeThickness");
      // Two sizes may be a flange's or a bracket's, unless they stand alone and suit a web.
      double slenderness = sizes.get(0) / sizes.get(1);
      boolean alone =
          sizes.size() == 2 && callout.isWordless() && slenderness > 8 && slenderness < 40;
      boolean sure = sizes.size() == 4 || (alone && !(row.value("flangeWidth") > 0));
      for (int i = 0; i < (sizes.size() == 4 ? 4 : 2); i++) {
        row.size(fields.get(i), sizes.get(i), sizes.get(i), written, place)
            .ifPresent(
                figure -> callout.add(figure, Basis.PLAIN, sure ? Weight.FULL : Weight.CONFIRMS));
      }
      return;
    }
    boolean plate = sizes.size() == 3 && sizes.stream().filter(each -> each >= 500).count() == 2;
    for (String digits : written.split("[^\\d.,]+", -1)) {
      row.terms
          .drawn(Terms.THICKNESS)
          .filter(field -> row.isPlausible(field, digits, ""))
          .flatMap(field -> row.number(field, digits, "", place))
          .ifPresent(figure -> callout.add(figure, !plate));
    }
  }

  private static List<Double> sizes(String written) {
    return Stream.of(written.replace(',', '.').split("[^\\d.]+", -1)).map(Double::valueOf).toList();
  }
}
