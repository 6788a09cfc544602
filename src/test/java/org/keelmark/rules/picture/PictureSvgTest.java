package org.keelmark.rules.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.picture.Shape.Style;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureSvgTest {
  @Test
  void aShapeStandsForItsGravestFinding() throws Exception {
    List<Finding> findings =
        List.of(finding("grade", "F3", Verdict.PASS), finding("thickness", "F3", Verdict.FAIL));
    Shape plate = Shape.box(Style.ITEM, "F3", 0, 0, 10, 2);
    Element svg =
        render(
            findings,
            plate.about("F3"),
            Shape.box(Style.ITEM, "", 0, 2, 10, 4).about("F3", "grade"),
            Shape.box(Style.ITEM, "F4", 0, 4, 10, 6).about("F4"));
    assertThat(linked(svg))
        .extracting(
            shape -> shape.getAttribute("data-finding"),
            shape -> shape.getAttribute("role"),
            shape -> shape.getAttribute("tabindex"))
        .containsExactly(tuple("thickness/F3", "button", "0"), tuple("grade/F3", "button", "0"));
    assertThat(linked(svg).get(0).getTextContent()).startsWith("Fail");
    assertThat(svg.getTextContent()).contains("✕ F3", "✕ Fail", "Not checked");
  }

  @Test
  void textStaysText() throws Exception {
    String id = "<b a=\"1\">&'";
    Element svg =
        render(
            List.of(finding("c", id, Verdict.PASS)),
            Shape.box(Style.ITEM, id + "\0", 0, 0, 10, 2).about(id));
    assertThat(linked(svg).get(0).getAttribute("data-finding")).isEqualTo("c/" + id);
    assertThat(svg.getTextContent()).contains(id);
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void leavesOutLabelsThatDoNotFitButNoShape() throws Exception {
    List<Finding> findings =
        IntStream.range(0, 2000).mapToObj(i -> finding("c", "P" + i, Verdict.PASS)).toList();
    Shape[] plates =
        IntStream.range(0, 2000)
            .mapToObj(i -> Shape.box(Style.ITEM, "plate", i, 0, i + 1, 1).about("P" + i))
            .toArray(Shape[]::new);
    Element svg = render(findings, plates);
    assertThat(linked(svg)).hasSize(2000);
    assertThat(svg.getTextContent()).doesNotContain("plate");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void laysOutAPictureWithoutExtent(boolean toScale) {
    List<Shape> shapes =
        List.of(Shape.text("here", 3, 3), Shape.line(Style.CURVE, "", 0, Double.NaN, 1, 1));
    Scene scene = Layout.of(new Picture("", "x", "y", toScale, shapes), List.of());
    assertThat(scene.labels())
        .anyMatch(label -> label.text().equals("here"))
        .allMatch(label -> label.y() > 0 && label.y() < scene.height());
  }

  @Test
  void aLimitJustMissedNeverReadsAsMet() {
    assertThat(Layout.percent(1.0001)).isEqualTo("101%");
    assertThat(Layout.percent(0.07)).isEqualTo("7%");
  }

  private static Finding finding(String check, String item, Verdict verdict) {
    return new Finding(
        check, item, "Check", verdict, null, null, "", null, null, "", "", null, "1.1", List.of(),
        List.of(), List.of(), List.of());
  }

  private static Element render(List<Finding> findings, Shape... shapes) throws Exception {
    String svg =
        PictureSvg.render(new Picture("Shell", "x (m)", "z (m)", false, List.of(shapes)), findings);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement();
  }

  private static List<Element> linked(Element svg) {
    NodeList paths = svg.getElementsByTagName("path");
    return IntStream.range(0, paths.getLength())
        .mapToObj(i -> (Element) paths.item(i))
        .filter(path -> path.getAttribute("class").equals("km-shape"))
        .toList();
  }
}
