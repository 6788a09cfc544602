package org.keelmark.rules;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** From when a rule binds a ship: by the date of its contract, or of the laying of its keel. */
public record Commencement(Event event, LocalDate from) {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  /** What is dated. */
  public enum Event implements Choice {
    CONTRACT,
    KEEL
  }

  public static Commencement contracts(int year, int month, int day) {
    return new Commencement(Event.CONTRACT, LocalDate.of(year, month, day));
  }

  public static Commencement keels(int year, int month, int day) {
    return new Commencement(Event.KEEL, LocalDate.of(year, month, day));
  }

  /**
   * Whether it binds a hull with these dates.
   *
   * @param keelLaid null for a keel that is not known to be laid, which may come after any date
   */
  public boolean binds(LocalDate contract, @Nullable LocalDate keelLaid) {
    LocalDate date = event == Event.CONTRACT ? contract : keelLaid;
    return date == null || !date.isBefore(from);
  }

  /** As "ships contracted from 5 July 2021". */
  public String ships() {
    return (event == Event.CONTRACT ? "ships contracted from " : "keels laid from ")
        + DAY.format(from);
  }
}
