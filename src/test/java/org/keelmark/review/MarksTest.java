package org.keelmark.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Extensions;
import org.keelmark.letter.Letters;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.Markup.Shape;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

@Tag("database")
class MarksTest {
  private static final Markup CLOUD = Markup.of(Shape.CLOUD, 1, 100, 100, 300, 200);

  private final Comments comments = bean(Comments.class);
  private final CommentPlaces places = bean(CommentPlaces.class);
  private final Actor surveyor = as("surveyor");
  private final Client api = Client.of("surveyor");
  private final Project project = Fixtures.iceShip();

  @Test
  void marksGoInAndOutOfTheApiAndASpotStillDoes() {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    String route = "/revisions/" + revision.id() + "/comments";
    String body = "{\"kind\":\"designer\",\"text\":\"See.\",%s}";
    String mark = "\"marks\":[{\"shape\":\"%s\",\"page\":%d,\"points\":[%s]}]";

    JsonNode arrow =
        api.post(route, body.formatted(mark.formatted("arrow", 1, "90,60,10,20"))).expect(201);
    assertThat(arrow.get("marks"))
        .hasToString("[{\"shape\":\"arrow\",\"page\":1,\"points\":[90.0,60.0,10.0,20.0]}]");
    assertThat(arrow.at("/spot/width").asDouble()).isEqualTo(80);
    JsonNode spot =
        api.post(
                route,
                body.formatted("\"spot\":{\"page\":1,\"x\":9e6,\"y\":5,\"width\":0,\"height\":0}"))
            .expect(201);
    assertThat(spot.at("/marks/0/shape").asText()).isEqualTo("point");

    Map.of(
            mark.formatted("arrow", 1, "1,2"),
            "takes 2 pairs",
            mark.formatted("star", 1, "1,2"),
            "must be one of: point, box",
            mark.formatted("point", 2, "1,2"),
            "has 1 page",
            "\"marks\":[null]",
            "marks.0 is null")
        .forEach(
            (wrong, words) ->
                assertThat(api.post(route, body.formatted(wrong)).text()).contains(words));
    assertThat(api.get(route).expect(200).get("total").asInt()).isEqualTo(2);
  }

  @Test
  void movingAMarkVoidsTheVerificationAndAnIssuedOneStays() {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    UUID id = add(revision, CLOUD);
    List<Markup> moved = List.of(Markup.of(Shape.CLOUD, 1, 200, 100, 400, 200));
    bean(Reviews.class).decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
    refused(
        403,
        "another's draft",
        () -> comments.place(Fixtures.surveyor(), revision.id(), id, moved));
    comments.place(surveyor, revision.id(), id, moved);
    assertThat(bean(Reviews.class).round(surveyor, revision.id()).pendingVerification()).isEmpty();

    assertThat(
            Client.of("yard")
                .get("/revisions/" + revision.id() + "/marks")
                .expect(200)
                .get("items"))
        .isEmpty();
    Fixtures.issue(revision, Decision.RETURNED);
    assertThat(places.on(as("yard"), revision.id()).get(id).marks()).isEqualTo(moved);
    refused(
        409, "cannot change", () -> comments.place(surveyor, revision.id(), id, List.of(CLOUD)));
  }

  @Test
  void aCarriedCommentIsNotPinnedOnACoverUntilItIsPlacedAgain() {
    Revision first = Drawings.submit(project, "A", Drawings.sample("plain"));
    UUID id = add(first, CLOUD);
    Fixtures.issue(first, Decision.RETURNED);
    Revision second = Drawings.submit(project, "B", Drawings.sample("cover-inserted"));
    assertThat(places.on(surveyor, second.id()).get(id))
        .isEqualTo(new CommentPlaces.Placing(List.of(), first, true));
    Fixtures.issue(second, Decision.RETURNED);
    assertThat(inLetter(second).place()).isNull();

    Revision third = Drawings.submit(project, "C", Drawings.sample("cover-inserted"));
    List<Markup> onSecondPage = List.of(new Markup(Shape.CLOUD, 2, CLOUD.points()));
    refused(403, "may review", () -> comments.place(as("yard"), third.id(), id, onSecondPage));
    comments.place(surveyor, third.id(), id, onSecondPage);
    Fixtures.issue(third, Decision.RETURNED);
    assertThat(inLetter(third).place().page()).isEqualTo(2);
    assertThat(places.on(surveyor, first.id()).get(id).marks()).containsExactly(CLOUD);
  }

  @Test
  void marksCarryOverOnAnUnchangedSheetAndAMovedSheetIsFound() throws IOException {
    Revision first = Drawings.submit(project, "A", sheets("one", "two", "three"));
    UUID kept = add(first, CLOUD);
    UUID moved = add(first, new Markup(Shape.CLOUD, 2, CLOUD.points()));
    UUID changed = add(first, new Markup(Shape.CLOUD, 3, CLOUD.points()));
    Revision second = Drawings.submit(project, "B", sheets("one", "new", "three, altered", "two"));

    Map<UUID, CommentPlaces.Placing> placings = places.on(surveyor, second.id());
    assertThat(placings.get(kept).marks()).containsExactly(CLOUD);
    assertThat(placings.get(moved).displaced()).isTrue();
    assertThat(placings.get(changed).displaced()).isTrue();
    assertThat(places.suggested(surveyor, second.id(), moved))
        .extracting(Markup::page)
        .containsExactly(4);
    assertThat(places.suggested(surveyor, second.id(), changed))
        .extracting(Markup::page)
        .containsExactly(3);

    comments.place(surveyor, second.id(), changed, List.of());
    assertThat(places.on(surveyor, second.id()).get(changed).displaced()).isFalse();
    comments.delete(surveyor, changed);
    assertThat(places.on(surveyor, second.id())).containsOnlyKeys(kept, moved);
  }

  @Test
  void aPictureIsAPictureAndIsSeenNoSoonerThanItsComment() throws IOException {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    String route = "/comments/" + add(revision, CLOUD) + "/picture";
    var svg =
        new Client.Upload(
            "sketch.png", "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8));
    assertThat(api.form(route, Map.of("file", svg)).text()).contains("sketch.png is not a picture");
    api.form(route, Map.of("file", new Client.Upload("sketch", Drawings.picture()))).expect(200);
    assertThat(Client.of("yard").get(route).status()).isEqualTo(404);

    Fixtures.issue(revision, Decision.RETURNED);
    Client.Answer picture = Client.of("yard").get(route);
    assertThat(picture.body()).isEqualTo(Drawings.picture());
    assertThat(picture.headers().firstValue("Content-Type")).contains("image/png");
    assertThat(Client.of("owner").get(route).status())
        .as("it may show a returned drawing")
        .isEqualTo(404);
    assertThat(api.send("DELETE", route, new byte[0]).status()).isEqualTo(409);
  }

  @Test
  void aCommentForOneHullGoesOnlyWithHerLettersAndEndsWithHer() throws IOException {
    Hull one = Ships.hull(project, 0);
    Hull other = Ships.hull(project, 1);
    Revision both = Drawings.submit(project, "A", Drawings.sample("plain"));
    UUID id = comments.add(surveyor, both.id(), toSite(other)).id();
    Fixtures.issue(both, Decision.APPROVED);
    assertThat(thread(id).lines()).extracting(SiteLine::hull).containsExactly(other);

    Revision hers = Drawings.submit(project, "B", Drawings.sample("plain"), one.id());
    refused(
        422,
        "is not for hull " + other.number(),
        () -> comments.add(surveyor, hers.id(), toSite(other)));
    assertThat(thread(add(hers, CLOUD)).comment().hullIds()).containsExactly(one.id());
    Fixtures.issue(hers, Decision.APPROVED);
    assertThat(inLetter(hers).label()).isEqualTo("C2");

    assertThat(places.on(surveyor, hers.id())).doesNotContainKey(id);
    try (var book =
        new XSSFWorkbook(
            new ByteArrayInputStream(
                api.get("/projects/" + project.id() + "/comments/workbook").body()))) {
      assertThat(book.getSheetAt(0).getRow(1).getCell(2).getStringCellValue())
          .endsWith("Only for hull " + one.number());
    }

    bean(Hulls.class).cancel(as("lead"), other.id(), "The order was withdrawn.");
    assertThat(thread(id).comment().status()).isEqualTo(Comment.Status.CLOSED);
  }

  @Test
  void anApprovalForOneHullReachesHerSisterWithItsComments() {
    Hull sister = Ships.hull(project, 1);
    Revision hers =
        Drawings.submit(project, "A", Drawings.sample("plain"), Ships.hull(project, 0).id());
    UUID id = comments.add(surveyor, hers.id(), toSite(Ships.hull(project, 0))).id();
    Fixtures.issue(hers, Decision.APPROVED);
    assertThat(thread(id).comment().isFor(sister.id())).isFalse();

    bean(Extensions.class).extend(as("lead"), sister.id(), List.of(hers.id()), "");
    assertThat(thread(id).lines()).extracting(SiteLine::hull).contains(sister);
  }

  @Test
  void anImportDraftsEachMarkOnceAndSaysWhatItLeftOut() throws IOException {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    String route = "/revisions/" + revision.id() + "/comments/import";
    Map<String, ?> file =
        Map.of("file", new Client.Upload("marks.xfdf", Drawings.XFDF.getBytes(UTF_8)));
    assertThat(Client.of("yard").form(route, file).status()).isEqualTo(403);

    JsonNode result = api.form(route, file).expect(201);
    assertThat(result.get("drafted").findValuesAsText("status")).hasSize(8).containsOnly("draft");
    assertThat(result.get("drafted").findValuesAsText("text"))
        .contains("See the mark on page 1.", "Beyond the last page");
    assertThat(result.get("skipped").toString()).contains("page 7");
    assertThat(api.form(route, file).expect(201).get("drafted")).isEmpty();

    Map.of(
            "holds no marks",
            Drawings.sample("plain"),
            "differ",
            sheets("Another"),
            "other.pdf: ",
            "Dear Sirs".getBytes(UTF_8))
        .forEach(
            (words, content) ->
                assertThat(
                        api.form(route, Map.of("file", new Client.Upload("other.pdf", content)))
                            .text())
                    .contains(words));
  }

  private UUID add(Revision revision, Markup mark) {
    return comments
        .add(
            surveyor,
            revision.id(),
            new NewComment(Comment.Kind.DESIGNER, "Show the seam.", "", null, List.of(mark), null))
        .id();
  }

  private static NewComment toSite(Hull hull) {
    return new NewComment(Comment.Kind.SITE, "See the welds.", "", null, null, List.of(hull.id()));
  }

  private CommentThread thread(UUID id) {
    return bean(Threads.class).comment(surveyor, id);
  }

  private LetterContent.Item inLetter(Revision revision) {
    List<LetterContent.Item> items =
        bean(Letters.class).of(surveyor, revision.id()).orElseThrow().content().comments();
    assertThat(items).hasSize(1);
    return items.get(0);
  }

  private static byte[] sheets(String... texts) throws IOException {
    var out = new ByteArrayOutputStream();
    try (PDDocument set = new PDDocument()) {
      for (String text : texts) {
        var sheet = new PDPage(PDRectangle.A3);
        set.addPage(sheet);
        try (var content = new PDPageContentStream(set, sheet)) {
          content.beginText();
          content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
          content.showText(text);
          content.endText();
        }
      }
      set.save(out);
    }
    return out.toByteArray();
  }
}
