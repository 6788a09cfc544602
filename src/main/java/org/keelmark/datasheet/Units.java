package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;

/** Converts from units as people spell them. */
public final class Units {
  /** Newtons to the kilogram, as the rule books reckon a pull or a load stated in tonnes. */
  private static final double GRAVITY = 9.81;

  private static final MathContext EXACT_ENOUGH = new MathContext(14);
  private static final Pattern NOISE = Pattern.compile("[\\s\\h·⋅*×.^-]");

  /** Spellings by dimension, each with its size in the dimension's base unit. */
  private static final Map<String, Map<String, Double>> SIZES = new HashMap<>();

  static {
    sizes("length", "mm millimetres millimeters=1e-3", "cm=1e-2", "dm=0.1", "km=1e3");
    sizes("length", "m metre metres meter meters=1", "in inch inches=0.0254", "ft feet=0.3048");
    sizes("area", "mm2=1e-6", "cm2=1e-4", "m2 sqm=1", "in2=6.4516e-4", "ft2=0.09290304");
    sizes("volume", "mm3=1e-9", "cm3=1e-6", "l dm3 litre litres liter liters=1e-3", "m3 cbm=1");
    sizes("volume", "in3=1.6387064e-5", "ft3=0.028316846592");
    sizes("inertia", "mm4=1e-12", "cm4=1e-8", "m4=1", "in4=4.162314256e-7");
    sizes("mass", "kg kgf=1", "t te tf mt tonne tonnes=1e3", "lb lbs=0.45359237");
    sizes("force", "N=1", "daN=10", "kN=1e3", "MN=1e6", "lbf=4.4482216152605");
    sizes("line load", "N/m=1", "kN/m N/mm=1e3", "MN/m=1e6");
    sizes("moment", "Nm=1", "kNm=1e3", "MNm=1e6", "tm tfm=" + 1e3 * GRAVITY);
    sizes("pressure", "Pa N/m2=1", "mbar hPa=100", "kPa kN/m2=1e3", "bar=1e5", "GPa=1e9");
    sizes("pressure", "MPa N/mm2 MN/m2=1e6", "psi=6894.757293168", "ksi=6894757.293168");
    sizes("pressure", "t/m2=" + 1e3 * GRAVITY);
    sizes("power", "W=1", "kW=1e3", "MW=1e6");
    sizes("density", "kg/m3=1", "t/m3 g/cm3 kg/l kg/dm3=1e3");
    sizes("time", "s sec second seconds=1", "min minute minutes=60", "h hr hour hours=3600");
    sizes("speed", "m/s=1", "kn kt kts knot knots=" + 1852.0 / 3600, "km/h=" + 1 / 3.6);
    sizes("flow", "m3/s=1", "m3/min=" + 1.0 / 60, "m3/h m3/hr=" + 1.0 / 3600, "l/s=1e-3");
    sizes("flow", "l/min=" + 1e-3 / 60, "l/h=" + 1e-3 / 3600);
    sizes("angle", "° deg degree degrees=1", "rad=" + 180 / Math.PI);
    sizes("°C", "°C C degC=1");
    sizes("m·rad", "mrad=1", "mdeg m°=" + Math.PI / 180);
    sizes("rpm", "rpm r/min 1/min rev/min=1");
    sizes("%", "% percent=1");
    sizes("J", "J=1", "kJ=1e3");
    sizes(
        "length",
        "мм 毫米 millimetre millimeter=1e-3",
        "см 厘米 centimetres centimeters zentimeter=1e-2",
        "м 米=1");
    sizes("volume", "м3 立方米 cum=1", "см3=1e-6");
    sizes("mass", "т 吨 톤=1e3", "кг=1");
    sizes("volume", "bbl bbls barrels=0.158987294928", "cuft cbft=0.028316846592");
    sizes("mass", "тс トン=1e3");
    sizes("force", "кН kilonewtons=1e3");
    sizes("pressure", "МПа Н/мм2=1e6", "kgf/mm2 kg/mm2=" + 1e6 * GRAVITY);
    sizes("power", "кВт=1e3");
    sizes("angle", "град 度=1", "radians=" + 180 / Math.PI);
  }

  private Units() {}

  /** The value in the target unit, or nothing if the spelling is no unit of that dimension. */
  public static Optional<Double> convert(BigDecimal value, String spelling, Unit target) {
    String key = spelling.isEmpty() ? "" : key(spelling);
    if (key.isEmpty() || key.equals(key(target.symbol()))) {
      return Optional.of(value.doubleValue());
    }
    Optional<Double> converted =
        target.equals(Unit.CELSIUS) && !size("°C", key).isPresent()
            ? celsius(value.doubleValue(), key)
            : factor(key, target).map(factor -> value.doubleValue() * factor);
    // Rounding takes away the binary noise by which 350 mm would be 0.35000000000000003 m.
    return converted
        .filter(Double::isFinite)
        .map(each -> new BigDecimal(each, EXACT_ENOUGH).doubleValue());
  }

  static boolean converts(String spelling, Unit target) {
    return convert(BigDecimal.ONE, spelling, target).isPresent();
  }

  /** Whether two spellings, of which either may be empty, do not contradict each other. */
  static boolean agree(String one, String other, Unit target) {
    return one.isEmpty()
        || other.isEmpty()
        || convert(BigDecimal.ONE, one, target).equals(convert(BigDecimal.ONE, other, target));
  }

  /** The stated unit if the field can take it; otherwise none, and a fault is noted. */
  static String checked(Headers.Match stated, String place, Notes notes) {
    Unit target = stated.field().unit();
    if (converts(stated.unit(), target)) {
      return stated.unit();
    }
    String label = stated.field().label();
    notes.fault(
        place,
        target.symbol().isEmpty()
            ? "%s has no unit, but %s is given as one.".formatted(label, Names.quote(stated.unit()))
            : "%s is in %s, and %s cannot be converted to that."
                .formatted(label, target.symbol(), Names.quote(stated.unit())));
    return "";
  }

  /** The units in which a yard may give such a figure, the field's own first. */
  static List<String> usualFor(Unit target) {
    Stream<String> others =
        Stream.of(
            "mm", "cm", "m", "cm²", "m²", "cm³", "l", "m³", "kg", "t", "N", "kN", "MN", "kPa",
            "bar", "MPa", "W", "kW", "MW", "kg/m³", "t/m³", "m³/h", "l/min", "N·m", "kN·m");
    return target.symbol().isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(target.symbol()),
                others.filter(
                    unit -> converts(unit, target) && !agree(unit, target.symbol(), target)))
            .toList();
  }

  /** Whether the text is a unit of any dimension. */
  static boolean isKnown(String spelling) {
    String key = key(spelling);
    return SIZES.values().stream().anyMatch(sizes -> sizes.containsKey(key));
  }

  private static Optional<Double> factor(String key, Unit target) {
    Optional<Double> weight =
        switch (target.dimension()) {
          case "force" -> size("mass", key).map(kilograms -> kilograms * GRAVITY);
          case "mass" -> size("force", key).map(newtons -> newtons / GRAVITY);
          default -> Optional.empty();
        };
    return size(target.dimension(), key).or(() -> weight).map(size -> size / target.factor());
  }

  private static Optional<Double> celsius(double value, String key) {
    return switch (key) {
      case "k" -> Optional.of(value - 273.15);
      case "°f", "f", "degf" -> Optional.of((value - 32) / 1.8);
      default -> Optional.empty();
    };
  }

  private static Optional<Double> size(String dimension, String key) {
    return Optional.ofNullable(SIZES.getOrDefault(dimension, Map.of()).get(key));
  }

  /** Letter case can go, since the dimension already tells kilonewtons from knots. */
  private static String key(String spelling) {
    String plain = Normalizer.normalize(spelling.replace('º', '°'), Normalizer.Form.NFKC);
    return NOISE.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static void sizes(String dimension, String... entries) {
    Map<String, Double> sizes = SIZES.computeIfAbsent(dimension, name -> new HashMap<>());
    for (String entry : entries) {
      String[] words = entry.split("[ =]", -1);
      double size = Double.parseDouble(words[words.length - 1]);
      Arrays.stream(words, 0, words.length - 1).forEach(word -> sizes.put(key(word), size));
    }
  }
}
