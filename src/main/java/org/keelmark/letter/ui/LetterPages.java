package org.keelmark.letter.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.letter.Letter;
import org.keelmark.letter.LetterStanding;
import org.keelmark.letter.Letters;
import org.keelmark.letter.Validity;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Project;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.review.ui.RevisionBanner;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.NavItem;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Shows a revision's letter above its tabs, and lists a project's letters. */
@Configuration(proxyBeanMethods = false)
class LetterPages {
  @Bean
  @Order(20)
  RevisionBanner letterBanner(Letters letters) {
    return (actor, revision) ->
        letters
            .of(actor, revision.id())
            .map(
                letter ->
                    banner(
                        actor,
                        revision,
                        letter,
                        requireNonNull(letters.today(List.of(letter)).get(letter.id()))));
  }

  @Bean
  NavItem letterheadItem() {
    return new NavItem(92, "Letterhead", "letterhead", actor -> actor.is(Role.ADMIN));
  }

  @Bean
  ProjectTab lettersTab(Letters letters) {
    return new ProjectTab(
            50,
            "letters",
            "Letters",
            project -> Panel.of(panel -> list(panel, letters, project, new Paging(0, 50))))
        .in(ProjectTab.Group.DECISIONS);
  }

  private static Component banner(
      Actor actor, Revision revision, Letter letter, LetterStanding standing) {
    LetterContent content = letter.content();
    Div files =
        Ui.row(Ui.download(Links.revision(revision.id(), "letter"), "Letter " + letter.number()));
    if (Revisions.mayOpen(actor, revision)) {
      files.add(Ui.download(Links.revision(revision.id(), "stamped"), "Stamped copy"));
    }
    files.add(
        Ui.muted(
            "dated "
                + Times.day(content.date())
                + (content.replaces() == null ? "" : ", in place of " + content.replaces())));
    if (standing.overall() == Validity.REOPENED) {
      files.add(Badge.IDLE.of("Set aside"));
      return Ui.div("km-banner", files);
    }
    Div banner = Ui.div("km-banner", files, Ui.prose(content.summary()));
    content
        .equivalences()
        .forEach(item -> banner.add(Ui.fact("Accepted over a failed finding", item.text())));
    return banner;
  }

  private static void list(Div panel, Letters letters, Project project, Paging paging) {
    Paged<Letter> page = letters.ofProject(Ui.actor(), project.id(), paging);
    Map<UUID, LetterStanding> standings = letters.today(page.items());
    panel.removeAll();
    if (Ui.actor().is(Role.LEAD)) {
      panel.add(Ui.div("km-row km-end", Ui.link("letterhead", "The society's letterhead")));
    }
    panel.add(
        new DataTable<Letter>("No letter has been issued yet.")
            .column(
                "Letter",
                letter -> Ui.download("letters/" + letter.id() + "/file", letter.number()))
            .column("Document", LetterPages::document)
            .text("Hulls", letter -> String.join(", ", letter.content().hulls()))
            .text("Decision", letter -> letter.content().outcome())
            .text("Dated", letter -> Times.day(letter.content().date()))
            .column("Today", letter -> today(requireNonNull(standings.get(letter.id()))))
            .show(page, next -> list(panel, letters, project, next)));
  }

  private static Component document(Letter letter) {
    LetterContent content = letter.content();
    UUID revisionId = letter.revisionId();
    if (revisionId == null) {
      return Ui.lines(
          new Span("Extension letter"), Texts.count(content.extended().size(), "decision"));
    }
    return Ui.lines(
        Ui.link(
            Links.revision(revisionId), content.drawingNumber() + " rev. " + content.revision()),
        content.title());
  }

  private static Component today(LetterStanding standing) {
    Div lines = Ui.div("km-lines", badge(standing.overall()));
    if (standing.overall() == Validity.MIXED) {
      standing.lines().stream()
          .filter(line -> line.today() != Validity.CURRENT && line.today() != Validity.NOTED)
          .forEach(
              line ->
                  lines.add(
                      Ui.muted(
                          "Hull "
                              + line.hull()
                              + (line.letter().isEmpty() ? "" : ", " + line.letter())
                              + ": "
                              + line.today().label().toLowerCase(Locale.ROOT))));
    }
    return lines;
  }

  private static Component badge(Validity standing) {
    Badge badge =
        switch (standing) {
          case CURRENT, NOTED -> Badge.GOOD;
          case REAPPRAISAL, MIXED, REOPENED -> Badge.ATTENTION;
          case SUPERSEDED, WITHDRAWN, REPLACED, HULL_CANCELLED -> Badge.IDLE;
          case RETURNED, UNCONFIRMED -> Badge.BAD;
        };
    return badge.of(standing.label());
  }
}
