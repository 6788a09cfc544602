package org.keelmark.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.notification.Notice;
import org.keelmark.notification.Notifications;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Refusals;
import org.keelmark.support.TestServer;

@Tag("database")
class GuestsTest {
  private final Project project = Fixtures.iceShip();
  private final String path = "/projects/" + project.id();
  private final Account designer = Fixtures.account(as("yard2").organisationId(), Role.YARD);

  @Test
  void aGuestSeesOneProjectUntilThatIsEnded() {
    Client guest = Client.of(designer.username());
    String drawing = "/revisions/" + Fixtures.submit(project).id() + "/file";
    guest.get(path).expect(404);

    invite("yard", designer.username()).expect(201);
    assertThat(guest.get(drawing).status()).isEqualTo(200);
    guest.get("/projects/" + Fixtures.iceShip().id()).expect(404);
    Client.of("yard2").get(path).expect(404);

    assertThat(
            Client.of("lead")
                .send("DELETE", path + "/guests/" + designer.id(), new byte[0])
                .status())
        .isEqualTo(204);
    guest.get(drawing).expect(404);
    assertThat(
            TestServer.bean(Projects.class).history(as("yard"), project.id(), Paging.FIRST).items())
        .extracting(AuditEntry::action)
        .startsWith("guest.ended", "guest.invited");
  }

  @Test
  void onlyALeadOrTheYardInvitesAndOnlyAYardsAccount() {
    invite("yard2", "yard2").expect(404);
    invite("surveyor", "yard2").expect(403);
    invite("owner", "yard2").expect(403);
    invite("lead", "owner").expect(422);
    invite("lead", "nobody").expect(422);
    invite("lead", "yard").expect(409);
    invite("lead", designer.username()).expect(201);
    invite("lead", designer.username()).expect(409);
    invite(designer.username(), "yard2").expect(403);

    Client.of("owner").get(path + "/guests").expect(403);
    assertThat(Client.of("yard").get(path + "/guests").expect(200).findValuesAsText("name"))
        .containsExactly(designer.name());
  }

  @Test
  void onlyTheInvitedGuestIsToldAndMayDecline() {
    Account earlier = Fixtures.account(as("yard2").organisationId(), Role.YARD);
    invite("yard", earlier.username()).expect(201);
    invite("yard", designer.username()).expect(201);
    for (Account guest : List.of(earlier, designer)) {
      assertThat(notices(guest.actor()))
          .singleElement()
          .satisfies(
              notice -> {
                assertThat(notice.text()).contains("You are invited", "decline");
                assertThat(notice.path()).isEqualTo(Links.project(project.id(), "guests"));
              });
    }

    Guests guests = TestServer.bean(Guests.class);
    Refusals.refused(409, "not a guest", () -> guests.decline(as("yard"), project.id()));
    guests.decline(designer.actor(), project.id());

    Client.of(designer.username()).get(path).expect(404);
    Client.of(earlier.username()).get(path).expect(200);
    Refusals.notFound(() -> guests.decline(designer.actor(), project.id()));
    assertThat(notices(as("yard")))
        .anyMatch(notice -> notice.text().matches(designer.name() + " of .* declined .*"));
  }

  private List<Notice> notices(Actor actor) {
    return TestServer.bean(Notifications.class).of(actor, Paging.FIRST).items();
  }

  private Client.Answer invite(String inviter, String username) {
    return Client.of(inviter).post(path + "/guests", "{\"username\": \"" + username + "\"}");
  }
}
