package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import java.util.List;
import org.keelmark.audit.AuditEntry;

/** Entries of the record, as a list. */
public final class Timeline {
  private Timeline() {}

  public static Component of(List<AuditEntry> entries) {
    OrderedList list = new OrderedList();
    list.addClassName("km-timeline");
    for (AuditEntry entry : entries) {
      list.add(
          new ListItem(
              Ui.muted(Times.moment(entry.at()) + " · " + entry.actor().name()),
              Ui.prose(entry.text())));
    }
    return list;
  }
}
