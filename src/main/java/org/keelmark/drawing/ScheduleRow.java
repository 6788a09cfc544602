package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.datasheet.TableTerms.Heading;
import org.keelmark.drawing.Schedule.Cell;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;
import org.keelmark.rules.Field;

/** Reads a row's figures from the cells of a table on the drawing. */
final class ScheduleRow {
  private static final Pattern QUANTITY = Pattern.compile("(" + Callout.DIGITS + ") ?(\\D.{0,8})?");

  private ScheduleRow() {}

  static List<Claim> read(Mention mention, List<Cell> cells) {
    Entry row = mention.row();
    List<Claim> sure = new ArrayList<>();
    List<Claim> unsure = new ArrayList<>();
    List<Claim> remarks = new ArrayList<>();
    for (Cell cell : cells) {
      String name = cell.column().text();
      Optional<Heading> heading = cell.column().heading().filter(row.terms::isWanted);
      for (Phrase phrase : cell.phrases()) {
        Sizes.otherShape(row, phrase.text(), phrase.place())
            .filter(
                any ->
                    heading.isPresent()
                        || phrase.text().length() > 2
                        || name.matches("(?i)TYPE|SHAPE"))
            .ifPresent(figure -> remarks.add(Claim.plain(figure).under(name)));
      }
      if (heading.isPresent() && heading.get().sure()) {
        sure.addAll(under(row, heading.get(), cell.phrases(), mention.place()));
      } else if (heading.isPresent()) {
        List<Claim> claims = under(row, heading.get(), cell.phrases(), mention.place());
        claims.stream()
            .map(claim -> Subject.isNotFitted(name) ? claim.doubted() : claim.under(name))
            .forEach((Subject.isNotFitted(name) ? unsure : remarks)::add);
      } else if (!row.terms.isForeign(name)) {
        for (Phrase phrase : cell.phrases()) {
          List<Claim> own = Callout.read(row, phrase.text(), phrase);
          if (own.stream().anyMatch(claim -> claim.basis() != Claim.Basis.NEARNESS)
              && !Subject.isNotFitted(name)) {
            own.forEach(claim -> remarks.add(claim.under(name)));
          } else {
            Callout.read(row, phrase.text() + " " + Terms.unit(name), phrase).stream()
                .filter(claim -> !row.hasElsewhere(claim.figure()))
                .forEach(claim -> unsure.add(claim.under(name).warning()));
          }
        }
      }
    }
    List<Claim> claims = new ArrayList<>(sure);
    // A column that is not understood confirms only what no other gives, and may raise a doubt.
    remarks.stream()
        .filter(claim -> !claim.figure().agrees() || !gives(sure, claim))
        .forEach(claim -> claims.add(claim.isAmendment() ? claim : claim.unlessAgreed()));
    List<Claim> read = List.copyOf(claims);
    unsure.forEach(claim -> claims.add(gives(read, claim) ? claim.echo() : claim));
    return Claim.settled(claims);
  }

  private static boolean gives(List<Claim> claims, Claim like) {
    return claims.stream().anyMatch(claim -> claim.figure().field().equals(like.figure().field()));
  }

  /** What stands under a heading. Whatever cannot be read there is in doubt. */
  static List<Claim> under(Entry row, Heading heading, List<Phrase> phrases, Place orElse) {
    Field<?> field = heading.field();
    boolean profile = row.terms.isProfile(field);
    Optional<String> compared =
        field.id().equals(Terms.GRADE)
            ? row.steel()
            : Optional.of(field.id()).filter(id -> row.states(field) && !profile);
    List<Claim> claims = new ArrayList<>();
    for (Phrase phrase : phrases) {
      List<Claim> found = cell(row, heading, phrase);
      found.forEach(claim -> claims.add(claim.explained()));
      boolean ungraded = phrase.text().matches("[-–—]") && !row.states(field);
      if (compared.isPresent()
          && !ungraded
          && found.stream().noneMatch(claim -> claim.figure().field().equals(compared.get()))) {
        claims.add(doubt(compared.get(), phrase.text(), phrase.place()));
      } else if (profile && found.isEmpty() && phrase.text().matches(".*\\d.*")) {
        row.stated().forEach(each -> claims.add(doubt(each.id(), phrase.text(), phrase.place())));
      }
    }
    if (phrases.isEmpty()) {
      compared.ifPresent(id -> claims.add(doubt(id, "", orElse)));
    }
    return phrases.size() > 1 ? claims.stream().map(Claim::unlessAgreed).toList() : claims;
  }

  private static List<Claim> cell(Entry row, Heading heading, Phrase phrase) {
    // Under WEB or FLANGE stand both sizes, or either.
    boolean web = heading.field().id().matches("webHeight|flangeWidth");
    Matcher quantity = QUANTITY.matcher(phrase.text());
    if (heading.field().kind() == Field.Kind.NUMBER && quantity.matches()) {
      String unit = quantity.group(2) == null ? heading.unit() : Terms.plainUnit(quantity.group(2));
      if (unit.isEmpty() || (Terms.isUnit(unit) && Terms.converts(unit, heading.field()))) {
        return row.number(heading.field(), quantity.group(1), unit, phrase.place()).stream()
            .map(figure -> web && !(row.share(figure) > 0.25) ? figure.doubted() : figure)
            .map(Claim::plain)
            .toList();
      }
    }
    String part = heading.field().id().startsWith("web") ? "WEB " : "FLANGE ";
    List<Claim> claims = Callout.read(row, (web ? part : "") + phrase.text(), phrase);
    // Read as a label, it would lose the heading's unit.
    return heading.unit().isEmpty() || heading.unit().equalsIgnoreCase("mm")
        ? claims
        : claims.stream().map(claim -> claim.bare() ? claim.doubted() : claim).toList();
  }

  private static Claim doubt(String field, String shown, Place place) {
    return Claim.plain(new Figure(field, shown, place, Agreement.DOUBTFUL));
  }
}
