package org.keelmark.datasheet.ocx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.keelmark.datasheet.ocx.Models.contour;
import static org.keelmark.datasheet.ocx.Models.material;
import static org.keelmark.datasheet.ocx.Models.model;
import static org.keelmark.datasheet.ocx.Models.panel;
import static org.keelmark.datasheet.ocx.Models.plate;
import static org.keelmark.datasheet.ocx.Models.quantity;
import static org.keelmark.datasheet.ocx.Models.read;
import static org.keelmark.datasheet.ocx.Models.stiffener;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OcxTest {
  private static final String SIDE = contour("10 8 2", "14 8 4");

  @Test
  void readsTheSteelElementsOfSchema32() {
    String model = model(panel("SHELL", plate("P", SIDE), ""));

    assertThat(model).contains("<Material ");
    assertThat(
            read(model.replace("<Material ", "<Steel ").replace("</Material>", "</Steel>"))
                .plates())
        .extracting(ShellPlate::grade)
        .containsExactly("DH36");
  }

  @Test
  void readsAPlateAndMarksEachValue() {
    ShellPlate plate = framed(frames(0, 6, 10, 11, 12, 13, 14), "");
    assertThat(plate)
        .isEqualTo(
            new ShellPlate(
                "P",
                Side.PORT,
                18.5,
                "DH36",
                355.0,
                "transverse",
                1.0,
                10.0,
                14.0,
                2.0,
                4.0,
                Origin.READ,
                false));
    assertThat(plate.origins())
        .containsEntry("thickness", Origin.READ)
        .containsEntry("spacing", Origin.DERIVED);
    assertThat(framed("", "").origins()).containsEntry("spacing", Origin.MISSING);
  }

  @Test
  void takesOnlyTheOuterShell() {
    String bracket = "<Bracket><PlateMaterial localRef='st'/></Bracket>";
    OcxModel model =
        read(
            model(
                panel("SHELL: Bulwark shell", plate("bulwark", SIDE), "")
                    + panel("SHELL: Inner side shell", plate("inner", SIDE), "")
                    + panel("SHEER_STRAKE", plate("P", SIDE) + bracket + plate("P", SIDE), "")
                    + panel(
                        "SHELL", "<Plate name='keel' o:functionType='SHELL: Bilge keel'/>", "")));
    assertThat(model.plates()).extracting(ShellPlate::id).containsExactly("P", "P (2)");
    assertThat(read(model(panel("DECK", plate("D", SIDE), ""))).warnings())
        .singleElement()
        .asString()
        .contains("no shell");
  }

  @Test
  void neverUsesAPlaceholder() {
    String plates =
        plate("a", SIDE, "huge", quantity("Thickness", "NaN", "u1"))
            + plate("b", SIDE, "odd", quantity("Thickness", 0, "u1"))
            + plate("c", contour("NaN 0 0", "1 1 1"), "C", quantity("Thickness", 12, "u9"))
            + plate("d", SIDE, "none", quantity("Thickness", 12, "u2"));
    OcxModel model =
        read(
            model(
                panel("SHELL", plates, ""),
                material("huge", "A32", "2304563", "u4")
                    + material("odd", "A36", "235", "u4")
                    + material("C", "C", "235", "u4")));
    assertThat(model.plates())
        .extracting(
            ShellPlate::thickness,
            ShellPlate::grade,
            ShellPlate::yieldStress,
            ShellPlate::yieldOrigin,
            ShellPlate::xAft)
        .containsExactly(
            tuple(null, "AH32", 315.0, Origin.DERIVED, 10.0),
            tuple(null, null, null, Origin.MISSING, 10.0),
            tuple(null, null, 235.0, Origin.READ, null),
            tuple(12.0, null, null, Origin.MISSING, 10.0));
    assertThat(String.join("\n", model.warnings()))
        .contains("2304563", "contradicts", "\"NaN\"", "\"u9\"", "not in the model's catalogue");
  }

  @Test
  void measuresFromTheAftPerpendicularAndComparesParticulars() {
    String particulars =
        quantity("RuleLength", 120_000, "u2")
            + quantity("MouldedBreadth", 20, "u1")
            + quantity("MouldedDepth", "NaN", "u1")
            + quantity("AP_Pos", -2, "u1");
    String vessel =
        "<ClassificationData><PrincipalParticulars>"
            + particulars
            + "</PrincipalParticulars></ClassificationData>"
            + panel("SHELL", plate("P", SIDE), "");
    OcxModel model = read(model(vessel));
    assertThat(model.plates().get(0).xAft()).isEqualTo(12);
    assertThat(model.differences(Map.of("ruleLength", 135, "breadth", 20.0, "depth", 11)))
        .extracting(each -> each.model().value(), OcxModel.Difference::project)
        .containsExactly(tuple(120.0, 135.0));
    assertThat(read(model(vessel.replace("120000", "20000"))).particulars()).isEmpty();
  }

  @Test
  void followsCurvesAndNotTheirControlPoints() {
    String points =
        Stream.of("0 0", "2 4", "4 0")
            .map(each -> each.split(" ", -1))
            .map(
                xz ->
                    "<ControlPoint><Point3D>"
                        + quantity("X", xz[0], "u1")
                        + quantity("Y", 5000, "u2")
                        + quantity("Z", xz[1], "u1")
                        + "</Point3D></ControlPoint>")
            .collect(Collectors.joining());
    String parabola =
        "<OuterContour><NURBS3D><NURBSproperties degree='2'/><KnotVector value='0 0 0 1 1 1'/><ControlPtList>"
            + points
            + "</ControlPtList></NURBS3D></OuterContour>";
    String arc =
        "<OuterContour><CircumArc3D><StartPoint coordinates='0 5 0' unit='u1'/><IntermediatePoint coordinates='2 5 4' unit='u1'/><EndPoint coordinates='10 5 0' unit='u1'/></CircumArc3D></OuterContour>";
    String plates =
        plate("parabola", parabola)
            + plate("arc", arc)
            + plate("ellipse", "<OuterContour><Ellipse3D/></OuterContour>");
    assertThat(read(model(panel("SHELL", plates, ""))).plates())
        .extracting(ShellPlate::xFwd, ShellPlate::zHigh)
        .containsExactly(tuple(4.0, 2.0), tuple(10.0, 5.0), tuple(null, null));
  }

  @Test
  void theWidestGapIsTheSpacing() {
    String main = frames(0, 6, 10, 11, 12, 13, 14);
    assertThat(framed(main + frames(0, 6, 10.5, 11.5, 12.5, 13.5), "").spacing()).isEqualTo(0.5);
    assertThat(framed(main + frames(0, 3.2, 10.5, 11.5, 12.5, 13.5), "").spacing()).isEqualTo(1.0);
    String withGap = frames(0, 6, 10, 11, 13, 14);
    assertThat(framed(withGap, "").spacing()).isEqualTo(2.0);
    assertThat(framed(withGap, panel("WEB_FRAME", "", contour("12 7 0", "12 8 6"))).spacing())
        .isEqualTo(1.0);
    assertThat(framed(withGap, panel("WEB_FRAME", "", contour("12 0 0", "12 6 6"))).spacing())
        .isEqualTo(2.0);
  }

  @Test
  void findsLongitudinalFraming() {
    String longitudinals =
        DoubleStream.of(1.8, 2.4, 3, 3.6, 4.2)
            .mapToObj(z -> stiffener("0 8 " + z, "30 8 " + z))
            .collect(Collectors.joining());
    assertThat(framed(longitudinals + frames(0, 6, 10, 12, 14), ""))
        .extracting(ShellPlate::framing, ShellPlate::spacing)
        .containsExactly("longitudinal", 0.6);
  }

  private static String frames(double low, double high, double... xs) {
    return DoubleStream.of(xs)
        .mapToObj(x -> stiffener(x + " 8 " + low, x + " 8 " + high))
        .collect(Collectors.joining());
  }

  private static ShellPlate framed(String stiffeners, String otherPanels) {
    return read(model(
            panel("SHELL", plate("P", SIDE), "<StiffenedBy>" + stiffeners + "</StiffenedBy>")
                + otherPanels))
        .plates()
        .get(0);
  }
}
