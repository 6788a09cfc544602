package org.keelmark.review;

import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.IOUtils;
import org.keelmark.datasheet.Json;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;

/** Files and submissions for the tests of marking up. */
public final class Drawings {
  /** One of each kind of mark, as other programs write them, on the A3 sheet of "plain". */
  public static final String XFDF =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <xfdf xmlns="http://ns.adobe.com/xfdf/"><annots>
        <text page="0" rect="100,700,120,720"><contents>A point</contents></text>
        <square page="0" rect="200,650,300,720"><contents>A box</contents></square>
        <polygon page="0" rect="350,640,470,730" style="cloudy" intensity="2" IT="PolygonCloud">
          <vertices>360,650;460,650;460,720;360,720</vertices><contents>A cloud</contents></polygon>
        <line page="0" rect="500,640,600,730" start="510,650" end="590,720" tail="OpenArrow">
          <contents>An arrow</contents></line>
        <line page="0" rect="620,640,720,730" start="630,650" end="710,720"/>
        <ink page="0" rect="740,640,840,730"><contents>A sketch</contents>
          <inklist><gesture>750,650;790,720;830,650</gesture></inklist></ink>
        <freetext page="0" rect="900,650,1100,720" callout="860,600,900,680" IT="FreeTextCallout">
          <contents>A callout</contents></freetext>
        <square page="6" rect="200,650,300,720"><contents>Beyond the last page</contents></square>
      </annots></xfdf>""";

  private Drawings() {}

  public static byte[] sample(String name) {
    try {
      return IOUtils.resourceToByteArray("/pdf/" + name + ".pdf");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] picture() throws IOException {
    var out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB), "png", out);
    return out.toByteArray();
  }

  /** Submits a revision of the drawing "M-1", for these hulls or else for all. */
  public static Revision submit(Project project, String label, byte[] pdf, UUID... hulls) {
    return bean(Submissions.class)
        .submit(
            as("yard"),
            project.id(),
            details(project, "M-1", label),
            new Scope(List.of(hulls), Set.of(), false),
            store(pdf),
            List.of(),
            Map.of());
  }

  /** Sends drawings with these numbers in one transmittal. */
  public static List<Revision> transmit(
      Project project, Map<String, Map<String, Object>> lastOnesSheets, String... numbers) {
    Drafts drafts = bean(Drafts.class);
    List<Revision> all =
        Stream.of(numbers)
            .map(number -> drafts.start(as("yard"), project.id(), details(project, number, "A")))
            .toList();
    all.forEach(
        draft -> drafts.setDrawing(as("yard"), draft.id(), store(Fixtures.pdf(draft.number()))));
    UUID last = all.get(all.size() - 1).id();
    lastOnesSheets.forEach(
        (calculator, values) -> drafts.saveSheet(as("yard"), last, calculator, values));
    bean(Submissions.class)
        .submit(as("yard"), project.id(), all.stream().map(Revision::id).toList(), "");
    return all.stream().map(Fixtures::reload).toList();
  }

  /** A shell expansion's datasheet with a plate that is too thin. */
  public static Map<String, Map<String, Object>> failingSheet() {
    Map<String, Object> sheet = Json.object(Calculators.example("intlreg-baltic-hull"));
    Json.rows(sheet.get("plates")).orElseThrow().stream()
        .filter(row -> !row.get("region").equals("outside"))
        .findFirst()
        .orElseThrow()
        .put("thickness", 9);
    return Map.of("intlreg-baltic-hull", sheet);
  }

  private static DraftDetails details(Project project, String number, String label) {
    return new DraftDetails(
        number,
        "Shell expansion",
        label,
        List.of(Fixtures.entry(project, "shell-expansion").id()),
        "As on her sisters.");
  }

  private static StoredFile store(byte[] pdf) {
    return bean(Uploads.class).drawing("drawing.pdf", new ByteArrayInputStream(pdf));
  }
}
