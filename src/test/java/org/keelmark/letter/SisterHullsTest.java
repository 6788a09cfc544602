package org.keelmark.letter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.impact.Sleet;
import org.keelmark.notation.NotationStatus;
import org.keelmark.notation.Outstanding;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.keelmark.support.TestServer;

/** Status, dossier and the public page, where a project's hulls differ. */
@Tag("database")
class SisterHullsTest {
  private final Client lead = Client.of("lead");
  private final Project project = Fixtures.iceShip();
  private final Hull first = Ships.hull(project, 0);
  private final Hull second = Ships.hull(project, 1);

  @Test
  void aRevisionForOneHullLeavesHerSistersApprovalAlone() throws IOException {
    Revision shared = Ships.ready(project);
    Revision own = forOnly(second, shared, "B");
    assertThat(Ships.standing(first, "ice-1a").plans()).isEqualTo(NotationStatus.PLANS_APPROVED);
    assertThat(Ships.standing(second, "ice-1a").plans()).isEqualTo(NotationStatus.IN_PROGRESS);
    assertThat(
            lead.get("/projects/" + project.id() + "/notations")
                .expect(200)
                .at("/items/0/status")
                .asText())
        .isEqualTo("in-progress");

    Fixtures.issue(own, Decision.APPROVED);

    assertThat(letter(own).content().hulls()).containsExactly("2");
    assertThat(dossier(first)).contains("ALL rev. A").doesNotContain("rev. B");
    assertThat(dossier(second)).contains("ALL rev. B").doesNotContain("rev. A");
    assertThat(page(letter(shared)))
        .contains("Holds only in part", "Hull 1 ✓ Current", "Hull 2 ✕ Superseded");
    assertThat(page(letter(own))).contains("Hull 2 ✓ Current").doesNotContain("Hull 1");
  }

  @Test
  void aLaterSisterHasNoApprovalUntilALetterExtendsIt() throws IOException {
    Revision approved = Ships.submitAll(project, "A");
    Fixtures.condition(
        approved,
        Condition.Party.YARD,
        "Mark the draughts.",
        Deadline.at(Milestone.BEFORE_DELIVERY));
    Fixtures.issue(approved, Decision.APPROVED);
    lead.post(
            "/projects/" + project.id() + "/hulls?extend=false",
            "{\"number\": \"3\", \"contractDate\": \"2026-05-04\"}")
        .expect(201);
    Hull third = Ships.hull(project, 2);
    assertThat(Ships.standing(third, "ice-1a").outstanding())
        .extracting(Outstanding::kind)
        .contains(Outstanding.Kind.NOT_EXTENDED);
    assertThat(dossier(third)).doesNotContain("ALL rev. A");
    assertThat(page(letter(approved))).contains("Hull 2").doesNotContain("Hull 3");

    JsonNode issued = lead.post("/hulls/" + third.id() + "/extension", "{}").expect(201);

    Letter extension = bean(Letters.class).extensions(as("owner"), third.id()).get(0);
    assertThat(
            Fixtures.pdfText(
                    Client.of("owner")
                        .get("/letters/" + issued.get("id").asText() + "/file")
                        .body())
                .replaceAll("\\s+", " "))
        .contains(
            "Extension letter",
            "4 May 2026",
            "ALL rev. A",
            letter(approved).number(),
            "Mark the draughts.");
    assertThat(Ships.standing(third, "ice-1a").plans()).isEqualTo(NotationStatus.PLANS_APPROVED);
    assertThat(dossier(third)).contains("ALL rev. A", "extensions/Letter " + extension.number());
    assertThat(dossier(first)).doesNotContain("extensions/");
    assertThat(page(letter(approved)))
        .contains("Hull 3, with letter " + extension.number() + " ✓ Current");
    assertThat(page(extension)).contains("✓ Current This approval");
    lead.post(
            "/hulls/" + third.id() + "/extension",
            "{\"revisions\": [\"%s\"]}".formatted(approved.id()))
        .expect(409);

    Fixtures.issue(Ships.submitAll(project, "B"), Decision.APPROVED);
    assertThat(page(extension)).contains("✕ Superseded A later").doesNotContain("Current");
    assertThat(dossier(third)).doesNotContain("extensions/");
  }

  @Test
  void neitherAnApprovalInDoubtNorOneThatTheSistersDoNotShareIsExtendedUnasked() {
    Revision plain = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Revision doubted = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Fixtures.update(
        "update Revision set reappraisal = 'The draught changed.' where id = ?1", doubted.id());
    Revision older = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Revision variant = Fixtures.issue(forOnly(second, older, "B"), Decision.APPROVED);

    Hull third = bean(Hulls.class).add(as("lead"), project.id(), HullDetails.numbered("3"));

    assertThat(bean(Letters.class).extensions(as("lead"), third.id()).get(0).content().extended())
        .extracting(LetterContent.Extended::revisionId)
        .containsExactly(plain.id());
    Extensions extensions = bean(Extensions.class);
    refused(
        409,
        "re-appraisal",
        () -> extensions.extend(as("lead"), third.id(), List.of(doubted.id()), ""));
    refused(
        409,
        "later approval",
        () -> extensions.extend(as("lead"), third.id(), List.of(older.id(), variant.id()), ""));
    extensions.extend(as("lead"), third.id(), List.of(older.id()), "She follows hull 1.");
    assertThat(page(letter(older))).containsPattern("Hull 3, with letter \\S+ ✓ Current");
  }

  @Test
  void anEquivalenceIsExtendedOnlyIfItWasGivenForTheSeries() {
    Revision series = Fixtures.issue(Sleet.power(project, 900), Decision.NOTED);
    Hull third = bean(Hulls.class).add(as("lead"), project.id(), HullDetails.numbered("3"));
    assertThat(
            bean(Letters.class).extensions(as("lead"), third.id()).get(0).content().equivalences())
        .singleElement()
        .matches(
            item ->
                item.text().contains("Shown to be equivalent.") && item.detail().contains("900"));

    Revision concession = Fixtures.issue(forOnly(second, series, "Z"), Decision.NOTED);
    refused(
        409,
        "for other hulls only",
        () -> bean(Extensions.class).extend(as("lead"), first.id(), List.of(concession.id()), ""));
  }

  private Revision forOnly(Hull hull, Revision earlier, String label) {
    return bean(Submissions.class)
        .submit(
            as("yard"),
            project.id(),
            new DraftDetails(
                earlier.number(), earlier.title(), label, earlier.requirementIds(), ""),
            new Scope(List.of(hull.id()), Set.of(), false),
            earlier.drawing().orElseThrow(),
            List.of(),
            Map.of());
  }

  private static Letter letter(Revision revision) {
    return bean(Letters.class).of(as("lead"), revision.id()).orElseThrow();
  }

  private static String page(Letter letter) {
    return new Client(TestServer.url("check/"), null)
        .get(letter.token())
        .text()
        .replaceAll("(<[^>]*>|\\s)+", " ");
  }

  private static String dossier(Hull hull) throws IOException {
    StringBuilder names = new StringBuilder();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                Client.of("owner").get("/hulls/" + hull.id() + "/dossier.zip").body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.append(entry.getName()).append('\n');
      }
    }
    assertThat(names).contains("SHA256SUMS");
    return names.toString();
  }
}
