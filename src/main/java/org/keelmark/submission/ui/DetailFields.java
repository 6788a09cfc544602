package org.keelmark.submission.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.keelmark.core.Texts;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.ui.SharedField;
import org.keelmark.ui.Ui;

/** A draft's number, title, revision and requirements. Each saves itself and none of the others. */
public final class DetailFields {
  private final UUID draftId;
  private final Drafts drafts;
  private final List<RegisterEntry> register;
  private final Consumer<Revision> saved;
  private final SharedField number;
  private final SharedField title;
  private final SharedField label;
  private final MultiSelectComboBox<RegisterEntry> requirements = new MultiSelectComboBox<>();
  private DraftDetails shown;

  public DetailFields(
      Revision draft, List<RegisterEntry> register, Drafts drafts, Consumer<Revision> saved) {
    this.draftId = draft.id();
    this.drafts = drafts;
    this.register = register;
    this.saved = saved;
    number = field("number", DraftDetails::withNumber);
    title = field("title", DraftDetails::withTitle);
    label = field("label", DraftDetails::withLabel);
    requirements.setItems(register);
    requirements.setItemLabelGenerator(RegisterEntry::title);
    requirements.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    requirements.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            save(details -> covering(details, ids(change.getOldValue()), ids(change.getValue())));
          }
        });
    shown = draft.details();
    show(draft);
  }

  public SharedField number() {
    return number;
  }

  public SharedField title() {
    return title;
  }

  public SharedField label() {
    return label;
  }

  public MultiSelectComboBox<RegisterEntry> requirements() {
    return requirements;
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  public boolean show(Revision draft) {
    boolean news = !draft.details().withJustification("").equals(shown.withJustification(""));
    shown = draft.details();
    number.show(draft.number());
    title.show(draft.title());
    label.show(draft.label());
    Set<RegisterEntry> covered =
        register.stream()
            .filter(entry -> draft.requirementIds().contains(entry.id()))
            .collect(toSet());
    if (!covered.equals(requirements.getValue())) {
      requirements.setValue(register.stream().filter(covered::contains).toList());
    }
    return news;
  }

  private SharedField field(String name, BiFunction<DraftDetails, String, DraftDetails> with) {
    SharedField field =
        new SharedField(draftId + "/" + name, text -> save(details -> with.apply(details, text)));
    field.setMaxLength(Texts.LINE);
    field.enterAsTyped();
    return field;
  }

  private void save(UnaryOperator<DraftDetails> change) {
    Revision draft = drafts.amend(Ui.actor(), draftId, change);
    show(draft);
    saved.accept(draft);
  }

  private static List<UUID> ids(Set<RegisterEntry> entries) {
    return entries.stream().map(RegisterEntry::id).toList();
  }

  private static DraftDetails covering(DraftDetails details, List<UUID> before, List<UUID> after) {
    return details.withRequirements(Ticks.changed(details.requirements(), before, after));
  }
}
