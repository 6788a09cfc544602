package org.keelmark.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.project.Guests;
import org.keelmark.project.Project;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class InvitationBrowserTest {
  @Test
  void aGuestFollowsTheNoticeAndDeclines() {
    String name = People.withPassword();
    Project project = Fixtures.iceShip();
    Guests guests = TestServer.bean(Guests.class);
    guests.invite(as("yard"), project.id(), name);
    try (Visitor guest = new Visitor(TestServer.url(""))) {
      guest.go("notifications").signIn(name, People.PASSWORD).sees("You are invited");
      guest.shoot("invitation-notice").page().getByText("You are invited").click();
      guest.click("Decline the invitation").sees("You will no longer see").shoot("invitation");
      guest.click("Decline").page().waitForURL(url -> !url.contains(project.id().toString()));
      guest.shoot("invitation-declined");
    }
    assertThat(guests.of(as("yard"), project.id())).isEmpty();
  }
}
