package org.keelmark.project;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Names;

/** One ship of a project. */
@Entity
public class Hull extends OfProject {
  private String number = "";
  private String name = "";
  private String imoNumber = "";
  private @Nullable LocalDate seaTrials;
  private @Nullable LocalDate delivery;
  private @Nullable LocalDate contractDate;
  private @Nullable LocalDate keelLaid;

  /** Why she will not be built. */
  private @Nullable String cancellation;

  protected Hull() {}

  Hull(UUID projectId, HullDetails details) {
    super(projectId);
    describe(details);
  }

  final void describe(HullDetails details) {
    number = Texts.line(details.number(), "The hull number");
    name = Texts.optionalLine(details.name(), "The ship's name");
    imoNumber = checkedImo(Texts.optionalLine(details.imoNumber(), "The IMO number"));
    seaTrials = details.seaTrials();
    delivery = details.delivery();
    contractDate = details.contractDate();
    keelLaid = details.keelLaid();
    if (keelLaid != null
        && Stream.of(seaTrials, delivery).filter(Objects::nonNull).anyMatch(keelLaid::isAfter)) {
      throw RefusedException.invalid(
          "The keel of hull " + number + " cannot be laid after her sea trials or delivery.");
    }
    if (seaTrials != null && delivery != null && delivery.isBefore(seaTrials)) {
      throw RefusedException.invalid(
          "Hull " + number + " cannot be delivered before its sea trials.");
    }
    if (contractDate != null && delivery != null && delivery.isBefore(contractDate)) {
      throw RefusedException.invalid(
          "Hull " + number + " cannot be delivered before her contract date.");
    }
  }

  void cancel(String reason) {
    cancellation = reason;
  }

  /** Refuses an act on a hull that will not be built. */
  public void requireOnOrder() {
    if (isCancelled()) {
      throw RefusedException.conflict("Hull " + number + " is cancelled.");
    }
  }

  public boolean isCancelled() {
    return cancellation != null;
  }

  /** The lead's reason, if she is cancelled. */
  public Optional<String> cancellation() {
    return Optional.ofNullable(cancellation);
  }

  /** Her own contract date, or else the project's. */
  public LocalDate contractDate(Project project) {
    return requireNonNullElse(contractDate, project.contractDate());
  }

  public HullDetails details() {
    return new HullDetails(number, name, imoNumber, seaTrials, delivery, contractDate, keelLaid);
  }

  /** Whether a rule binds her. Without a keel date, the latest that is possible counts. */
  public boolean isBoundBy(Commencement commencement, Project project) {
    return commencement.binds(
        contractDate(project),
        Stream.of(keelLaid, seaTrials, delivery).filter(Objects::nonNull).findFirst().orElse(null));
  }

  public String number() {
    return number;
  }

  /** The hull number, with the ship's name if she has one. */
  public String label() {
    return name.isEmpty() ? number : number + " " + name;
  }

  /** The planned date of the milestone. */
  public Optional<LocalDate> dateOf(Milestone milestone) {
    return Optional.ofNullable(milestone == Milestone.BEFORE_DELIVERY ? delivery : seaTrials);
  }

  private static String checkedImo(String text) {
    String digits = text.replaceFirst("(?i)^IMO ?", "");
    boolean valid =
        digits.matches("\\d{7}")
            && IntStream.range(0, 6).map(i -> (digits.charAt(i) - '0') * (7 - i)).sum() % 10
                == digits.charAt(6) - '0';
    if (!valid && !text.isEmpty()) {
      throw RefusedException.invalid(
          Names.quote(text) + " is not an IMO number: seven digits, the last a check digit.");
    }
    return digits;
  }
}
