package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.audit.AuditEntry;

/** Entries of the record, as a list. */
public final class Timeline {
  private static final Pattern HASH_AT_END =
      Pattern.compile("(?s)(.*) (SHA-256 \\p{XDigit}{64})\\.");

  private Timeline() {}

  /** What an entry says, with a file's hash set apart in small print. */
  static Component text(AuditEntry entry) {
    Matcher hashed = HASH_AT_END.matcher(entry.text());
    return hashed.matches()
        ? Ui.lines(Ui.prose(hashed.group(1)), hashed.group(2))
        : Ui.prose(entry.text());
  }

  public static Component of(List<AuditEntry> entries) {
    OrderedList list = new OrderedList();
    list.addClassName("km-timeline");
    for (AuditEntry entry : entries) {
      list.add(
          new ListItem(
              Ui.muted(Times.moment(entry.at()) + " · " + entry.actor().name()), text(entry)));
    }
    return list;
  }
}
