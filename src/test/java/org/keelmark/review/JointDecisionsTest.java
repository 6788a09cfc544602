package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

@Tag("database")
class JointDecisionsTest {
  private static final String APPROVE = "\"%s\":{\"outcome\":\"approved\"}";

  private final Actor surveyor = as("surveyor");
  private final Project project = Fixtures.iceShip();

  @Test
  void oneFailureWithoutAnEquivalenceStopsThemAllAndEachStillTakesASecondPerson() {
    List<Revision> sent = Drawings.transmit(project, Drawings.failingSheet(), "T-1", "T-2", "T-3");
    UUID transmittal = sent.get(0).transmittalId().orElseThrow();
    assertThat(decide(transmittal, sent).text())
        .contains("Nothing was recorded, because of T-3", "equivalence");
    assertThat(decide(transmittal, List.of(sent.get(0), Fixtures.submit(project))).text())
        .contains("is not one of");
    assertThat(decide(transmittal, List.of()).text()).contains("at least one");
    assertThat(bean(JointDecisions.class).waiting(surveyor, transmittal).revisions())
        .isEqualTo(sent);

    JsonNode decided = decide(transmittal, sent.subList(0, 2)).expect(200).get("revisions");
    assertThat(decided)
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.get("status").asText()).isEqualTo("in-review"));
    assertThat(bean(Reviews.class).round(surveyor, sent.get(1).id()).pendingVerification())
        .isPresent();
    assertThat(bean(JointDecisions.class).waiting(surveyor, transmittal).revisions())
        .containsExactly(sent.get(2));
  }

  @Test
  void theInboxIsNarrowedToAProjectAndSortedByProject() {
    Project other = Fixtures.iceShip();
    Revision first = Fixtures.submit(project);
    Fixtures.submit(other);
    Revision last = Fixtures.submit(project);
    Inbox inbox = bean(Inbox.class);
    assertThat(inbox.projects(surveyor)).contains(project, other);
    assertThat(
            inbox
                .of(
                    surveyor,
                    new Inbox.Selection(null, project.id(), false, Inbox.Order.DUE),
                    Paging.FIRST)
                .items())
        .extracting(Inbox.Item::revision)
        .containsExactlyInAnyOrder(first, last);

    List<Project> listed = new ArrayList<>();
    var selection = new Inbox.Selection(null, null, true, Inbox.Order.PROJECT);
    for (Inbox.Item item : inbox.of(surveyor, selection, new Paging(0, 200)).items()) {
      if (listed.isEmpty() || !listed.get(listed.size() - 1).equals(item.project())) {
        listed.add(item.project());
      }
    }
    assertThat(listed).hasSizeGreaterThan(1).doesNotHaveDuplicates();
  }

  private static Client.Answer decide(UUID transmittal, List<Revision> revisions) {
    List<String> each =
        revisions.stream().map(revision -> APPROVE.formatted(revision.id())).toList();
    return Client.of("surveyor")
        .post(
            "/transmittals/" + transmittal + "/decisions",
            "{\"decisions\":{" + String.join(",", each) + "}}");
  }
}
