package org.keelmark.datasheet;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A stiffener's cross-section, as a web and a flange, in millimetres.
 *
 * @param kind the id of its choice in a datasheet
 * @param web its height, without the flange
 */
record Profile(
    String kind, double web, double webThickness, double flange, double flangeThickness) {
  private static final String N = "(\\d{1,4}(?:\\.\\d{1,2})?)";
  private static final Pattern NAME =
      Pattern.compile(
          "(HP|BP|BF|FB|FL|L|T)" + N + "X" + N + "(?:([X/+])" + N + "(?:([X/])" + N + ")?)?");

  /** Reads HP 200x10, FB 160x12, L 200x90x9/14, L 100x75x8 and T 600x13/200x18. */
  static Optional<Profile> of(String name) {
    Matcher parts =
        NAME.matcher(
            name.length() > 60
                ? ""
                : Cells.narrow(name)
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[\\s\\h]", "")
                    .replaceAll("[×*Х]", "X")
                    .replace(',', '.'));
    if (!parts.matches()) {
      return Optional.empty();
    }
    double[] size =
        IntStream.of(2, 3, 5, 7)
            .mapToObj(parts::group)
            .filter(Objects::nonNull)
            .mapToDouble(Double::parseDouble)
            .toArray();
    boolean built = size.length == 4 && !parts.group(4).equals("X");
    Profile profile =
        switch (parts.group(1)) {
          case "FB", "FL" ->
              size.length == 2 ? new Profile("flat-bar", size[0], size[1], 0, 0) : null;
          case "T" -> built ? new Profile("tee", size[0], size[1], size[2], size[3]) : null;
          case "L" ->
              built
                  ? new Profile("angle", size[0], size[1], size[2], size[3])
                  : size.length > 2
                      ? new Profile(
                          "angle",
                          size[0] - size[size.length - 1],
                          size[2],
                          size[1],
                          size[size.length - 1])
                      : null;
          default ->
              size.length == 2 && size[0] >= 60 && size[0] <= 450 ? bulb(size[0], size[1]) : null;
        };
    return Optional.ofNullable(profile)
        .filter(
            each ->
                each.webThickness > 0
                    && each.web > 2 * each.webThickness
                    // "L 250x90/10x10" has no web of 90 mm.
                    && (each.flange == 0
                        ? each.flangeThickness == 0
                        : each.flange > Math.max(each.webThickness, each.flangeThickness)));
  }

  /** The equivalent angle of a bulb flat, as the IACS Common Structural Rules take it. */
  private static Profile bulb(double height, double thickness) {
    double flangeThickness = height / 9.2 - 2;
    double alpha = height <= 120 ? 1.1 + Math.pow(120 - height, 2) / 3000 : 1;
    return new Profile(
        "bulb",
        height - flangeThickness,
        thickness,
        alpha * (thickness + height / 6.7 - 2),
        flangeThickness);
  }

  double depth() {
    return web + flangeThickness;
  }

  /** In cm², of the web alone. */
  double shearArea() {
    return web * webThickness / 100;
  }

  /** The lesser elastic section modulus in cm³, on plating of this breadth and thickness. */
  double modulus(double breadth, double plate) {
    double[][] rectangles = {{breadth, plate}, {webThickness, web}, {flange, flangeThickness}};
    double area = 0;
    double moment = 0;
    double inertia = 0;
    double top = 0;
    for (double[] rectangle : rectangles) {
      double part = rectangle[0] * rectangle[1];
      double centre = top + rectangle[1] / 2;
      area += part;
      moment += part * centre;
      inertia += part * (centre * centre + rectangle[1] * rectangle[1] / 12);
      top += rectangle[1];
    }
    double axis = moment / area;
    return (inertia - area * axis * axis) / Math.max(axis, top - axis) / 1000;
  }
}
