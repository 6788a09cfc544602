package org.keelmark.project;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.keelmark.audit.Subject;
import org.keelmark.core.Stored;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.keelmark.rules.Book;
import org.keelmark.rules.register.Selection;

/** One design, built as one or more sister hulls under one edition of one rule book. */
@Entity
public class Project extends Stored {
  private int number;
  private String name;

  @ManyToOne private Organisation yard;

  @ManyToOne private Organisation owner;

  private LocalDate contractDate;
  private String rulebook;
  private String selection;
  private String particulars;
  private boolean archived;
  private String instruments = "{}";

  protected Project() {}

  Project(int number, NewProject details, Organisation yard, Organisation owner) {
    this.number = number;
    this.name = Texts.line(details.name(), "The project's name");
    this.yard = yard;
    this.owner = owner;
    this.contractDate = Texts.given(details.contractDate(), "The contract date");
    this.rulebook = details.rulebook();
    this.selection = Json.write(details.selection());
    this.particulars = Json.write(ShipParticulars.checked(details.particulars()));
    Book.instruments().forEach(each -> take(each, Stance.FOLLOWED));
  }

  /** The society's reference, as "P-0007". */
  public String code() {
    return String.format(Locale.ROOT, "P-%04d", number);
  }

  public String name() {
    return name;
  }

  public Organisation yard() {
    return yard;
  }

  public Organisation owner() {
    return owner;
  }

  public LocalDate contractDate() {
    return contractDate;
  }

  public String rulebook() {
    return rulebook;
  }

  /** The requested notations, with their qualifiers and the answers that shape the register. */
  public Selection selection() {
    return Json.read(selection, Selection.class);
  }

  void select(Selection wanted) {
    selection = Json.write(wanted);
  }

  /** By the ids of {@link Particulars}. */
  public Map<String, Double> particulars() {
    return ShipParticulars.read(particulars);
  }

  /** For an accepted change, whose record keeps the earlier figures. */
  public void restate(Map<String, Double> accepted) {
    particulars = Json.write(ShipParticulars.checked(accepted));
  }

  public Stance stance(Book instrument) {
    return Stance.read(instruments).getOrDefault(instrument.id(), Stance.NOT_TAKEN_UP);
  }

  public boolean followsEveryInstrument() {
    Map<String, Stance> stances = Stance.read(instruments);
    return Book.instruments()
        .allMatch(each -> stances.getOrDefault(each.id(), Stance.NOT_TAKEN_UP).isFollowed());
  }

  final void take(Book instrument, Stance stance) {
    Map<String, Stance> stances = Stance.read(instruments);
    stances.put(instrument.id(), stance);
    instruments = Json.write(stances);
  }

  void correct(String newName, Organisation newYard, Organisation newOwner, LocalDate contracted) {
    name = newName;
    yard = newYard;
    owner = newOwner;
    contractDate = contracted;
  }

  void archive() {
    archived = true;
  }

  void restore() {
    archived = false;
  }

  /** Whether its ships are delivered and its plan approval is closed. */
  public boolean isArchived() {
    return archived;
  }

  public Subject subject() {
    return Subject.project(id());
  }

  /** Whether the actor is of the project's own yard, and not a guest. */
  public boolean isBuiltBy(Actor actor) {
    return actor.is(Role.YARD) && yard().id().equals(actor.organisationId());
  }
}
