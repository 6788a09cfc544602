package org.keelmark.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Outstanding.Kind;
import org.keelmark.notation.Outstanding.Party;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewComment;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** How a notation's status follows from the record. */
@Tag("database")
class StandingsTest {
  private final Project project = Fixtures.iceShip();
  private final Hull hull = Ships.hull(project, 0);
  private final Actor lead = as("lead");

  @Test
  void movesFromNotStartedToAssigned() {
    assertThat(listed()).isEqualTo("not-started");
    Revision all = Ships.submitAll(project, "A");
    assertThat(listed()).isEqualTo("in-progress");
    assertThat(standing().outstanding())
        .filteredOn(each -> each.kind() == Kind.IN_REVIEW)
        .hasSize(standing().requirements().size())
        .allMatch(each -> each.with() == Party.SOCIETY && all.id().equals(each.revisionId()));
    Fixtures.issue(all, Decision.APPROVED);
    assertThat(listed()).isEqualTo("plans-approved");
    Ships.survey(project);
    assign(hull).expect(200);
    assertThat(listed()).as("while a sister lacks it").isEqualTo("plans-approved");
    assign(Ships.hull(project, 1)).expect(200);
    assertThat(listed()).isEqualTo("assigned");
  }

  @Test
  void aLaterRevisionShowsOnAnAssignedNotation() {
    Ships.ready(project);
    assign(hull).expect(200);
    assertThat(standing().flags()).isEmpty();
    Revision next = Ships.submitAll(project, "B");
    assertThat(standing().flags()).containsExactly(Kind.IN_REVIEW);
    Fixtures.issue(next, Decision.RETURNED);
    assertThat(standing().status()).isEqualTo(NotationStatus.ASSIGNED);
    assertThat(standing().plans()).isEqualTo(NotationStatus.IN_PROGRESS);
    assertThat(standing().flags()).containsExactly(Kind.RETURNED);
  }

  @Test
  void aDesignerCommentHoldsThePlansAndASiteCommentOnlyItsHull() {
    Ships.survey(project);
    Revision all = Ships.submitAll(project, "A");
    Comments comments = bean(Comments.class);
    Comment designer =
        comments.add(
            as("surveyor"),
            all.id(),
            new NewComment(Comment.Kind.DESIGNER, "Show the seams.", "", null));
    comments.add(
        as("surveyor"), all.id(), new NewComment(Comment.Kind.SITE, "Gauge the belt.", "", null));
    comments.add(
        as("surveyor"), all.id(), new NewComment(Comment.Kind.NOTE, "Between us.", "", null));
    assertThat(standing().outstanding())
        .as("drafts and notes")
        .extracting(Outstanding::kind)
        .containsOnly(Kind.IN_REVIEW);
    Fixtures.issue(all, Decision.APPROVED);
    comments.reply(as("yard"), designer.id(), "Shown.", null);
    assertThat(standing().status()).isEqualTo(NotationStatus.IN_PROGRESS);
    assertThat(standing().waiting()).isEqualTo("1 with the society, 1 with the site surveyor");
    comments.close(as("surveyor"), List.of(designer.id()), "");
    assertThat(standing().status()).isEqualTo(NotationStatus.PLANS_APPROVED);
    assertThat(assign(hull).expect(409).toString()).contains("Gauge the belt.");
    assertThat(
            Client.of("site")
                .get("/site-work?size=500&search=" + project.name().replace(' ', '+'))
                .expect(200)
                .at("/items/0/siteComments")
                .asInt())
        .isEqualTo(1);

    UUID line = bean(SiteWork.class).lines(lead, hull.id()).get(0).line().id();
    refused(403, "Only the lead", () -> comments.waiveLine(as("site"), line, "Covered."));
    refused(422, "reason", () -> comments.waiveLine(lead, line, ""));
    comments.waiveLine(lead, line, "Gauged at the mill.");
    assign(hull).expect(200);
    assign(Ships.hull(project, 1)).expect(409);
  }

  @Test
  void anOpenConditionStandsBesideItAndAnOverdueOneFlagsAndBlocksIt() {
    Ships.survey(project);
    Revision all = Ships.submitAll(project, "A");
    Fixtures.condition(
        all, Condition.Party.YARD, "Mark the draughts.", Deadline.at(Milestone.BEFORE_SEA_TRIALS));
    Fixtures.issue(all, Decision.APPROVED);
    assign(hull).expect(200);
    assertThat(standing().conditions()).hasSize(1);

    Hull sister = Ships.hull(project, 1);
    for (Hull each : List.of(hull, sister)) {
      bean(Hulls.class)
          .change(
              lead,
              each.id(),
              new HullDetails(each.number(), "", "", LocalDate.of(2023, 1, 1), null));
    }
    assertThat(standing().status()).isEqualTo(NotationStatus.ASSIGNED);
    assertThat(standing().flags()).containsExactly(Kind.CONDITION_OVERDUE);
    assertThat(assign(sister).expect(409).toString())
        .contains("Condition overdue: K1 Mark the draughts.");
  }

  @Test
  void aNotationIsNeverAheadOfTheOneThatItRestsOn() {
    Project reefer =
        Fixtures.project(
            "lr",
            Map.of("liquefied-gas-carrier", Map.of("ship-type", "2G"), "rmc-lg", Map.of()),
            Map.of());
    Hull ship = Ships.hull(reefer, 0);
    Fixtures.issue(
        Fixtures.submit(reefer, "R", "A", Map.of(), "reliquefaction-plant", "heat-leakage-data"),
        Decision.APPROVED);
    assertThat(Ships.standing(ship, "rmc-lg").status()).isEqualTo(NotationStatus.IN_PROGRESS);
    Ships.ready(reefer);
    assertThat(Ships.standing(ship, "rmc-lg").outstanding())
        .extracting(Outstanding::kind)
        .containsExactly(Kind.NOTATION_NEEDED);
    Assignments assignments = bean(Assignments.class);
    assignments.act(lead, ship.id(), "liquefied-gas-carrier", NotationAct.ASSIGN, "");
    assignments.act(lead, ship.id(), "rmc-lg", NotationAct.ASSIGN, "");
    assignments.act(lead, ship.id(), "liquefied-gas-carrier", NotationAct.SUSPEND, "A tank leaks.");
    assertThat(Ships.standing(ship, "rmc-lg").flags()).containsExactly(Kind.NOTATION_NEEDED);
  }

  @Test
  void aNotationWithoutDocumentsOfItsOwnWaitsForTheWholeRegister() {
    Project store = Fixtures.project("abs", Map.of("rmc", Map.of()), Map.of());
    Hull ship = Ships.hull(store, 0);
    assertThat(Ships.standing(ship, "rmc").status())
        .as("with an empty register")
        .isEqualTo(NotationStatus.NOT_STARTED);
    bean(NotationChanges.class)
        .apply(lead, store.id(), new Selection(Map.of("rmc", Map.of()), Map.of(), true));
    Revision all = Ships.submitAll(store, "A");
    assertThat(Ships.standing(ship, "rmc").status()).isEqualTo(NotationStatus.IN_PROGRESS);
    Fixtures.issue(all, Decision.APPROVED);
    assertThat(Ships.standing(ship, "rmc").status()).isEqualTo(NotationStatus.PLANS_APPROVED);
  }

  @Test
  void anotherOrganisationFindsNothing() {
    for (String path :
        List.of(
            "/status",
            "/status.pdf",
            "/status.xlsx",
            "/dossier.zip",
            "/survey-items",
            "/notations/ice-1a/history")) {
      Client.of("yard2").get("/hulls/" + hull.id() + path).expect(404);
    }
    notFound(() -> bean(Standings.class).ofProject(as("admin"), project.id()));
    assertThat(bean(Standings.class).fleet(as("yard2"), project.name(), Paging.FIRST).items())
        .isEmpty();
    assertThat(bean(Standings.class).fleet(as("owner"), project.name(), Paging.FIRST).items())
        .extracting(HullStanding::hull)
        .contains(hull);
    Client.of("owner").get("/site-work").expect(403);
    assertThat(
            Client.of("site")
                .get("/site-work?search=no-such-hull")
                .expect(200)
                .get("total")
                .asInt())
        .isZero();
  }

  private Client.Answer assign(Hull ship) {
    return Client.of("lead")
        .post("/hulls/" + ship.id() + "/notations/ice-1a/acts", "{\"act\": \"assign\"}");
  }

  private Standing standing() {
    return Ships.standing(hull, "ice-1a");
  }

  private String listed() {
    return Client.of("owner")
        .get("/projects/" + project.id() + "/notations")
        .expect(200)
        .at("/items/0/status")
        .asText();
  }
}
