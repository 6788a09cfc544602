package org.keelmark.ui;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.keelmark.core.Texts;

/** Dates and times in the user's time zone. */
public final class Times {

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

  private Times() {}

  public static String day(LocalDate date) {
    return Texts.day(date);
  }

  public static String day(Instant instant) {
    return day(LocalDate.ofInstant(instant, zone()));
  }

  public static String moment(Instant instant) {
    return MOMENT.format(instant.atZone(zone()));
  }

  /** Asks the browser for its zone once in a session, and then runs {@code redraw}. */
  static void learnZone(UI ui, Runnable redraw) {
    if (ui.getSession().getAttribute(ZoneId.class) == null) {
      ui.getPage()
          .retrieveExtendedClientDetails(
              details -> {
                boolean known = ZoneId.getAvailableZoneIds().contains(details.getTimeZoneId());
                ZoneId zone = known ? ZoneId.of(details.getTimeZoneId()) : ZoneOffset.UTC;
                ui.getSession().setAttribute(ZoneId.class, zone);
                if (!zone.normalized().equals(ZoneOffset.UTC)) {
                  redraw.run();
                }
              });
    }
  }

  private static ZoneId zone() {
    return requireNonNullElse(
        VaadinSession.getCurrent().getAttribute(ZoneId.class), ZoneOffset.UTC);
  }
}
