package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.Stream;

/** The rule books that calculators cite. An edition is added, never changed in meaning. */
public enum Book implements Choice, RuleText {
  INTLREG("INTLREG Rules and Regulations for Classification of Steel Vessels, Part 7", "2021"),
  ABS("ABS Rules for Building and Classing Steel Vessels, Part 6", "2009"),
  BV("Bureau Veritas NR467, Rules for the Classification of Steel Ships, Part E", "2021"),
  LR(
      "Lloyd's Register Rules and Regulations for the Construction and Classification of Ships for the Carriage of Liquefied Gases in Bulk",
      "2013"),
  FSICR("Finnish-Swedish Ice Class Regulations", "2021"),
  IACS("IACS Unified Requirements for Polar Class ships", "I2 Rev.4 and I3 Rev.2"),
  IGC(
      "International Code for the Construction and Equipment of Ships Carrying Liquefied Gases in Bulk (MSC.370(93))",
      "2014"),
  IS_CODE("International Code on Intact Stability (MSC.267(85))", "2008");

  private final String title;
  private final String edition;

  Book(String title, String edition) {
    this.title = title;
    this.edition = edition;
  }

  @JsonValue
  @Override
  public String id() {
    return Choice.super.id();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String edition() {
    return edition;
  }

  /** The short name with the edition, as "BV 2021". */
  @Override
  public String label() {
    return this == IACS ? shortName() : shortName() + " " + edition;
  }

  /** As "BV" or "IGC Code". */
  public String shortName() {
    return switch (this) {
      case IACS -> "IACS UR";
      case IGC -> "IGC Code";
      case IS_CODE -> "IS Code";
      default -> name();
    };
  }

  @Override
  public String citation() {
    return this == IACS ? title + ", " + edition : RuleText.super.citation();
  }

  public static Stream<Book> instruments() {
    return Stream.of(values()).filter(Book::isInstrument);
  }

  /** Whether it is a public rule that binds a ship beside her society's book. */
  public boolean isInstrument() {
    return compareTo(FSICR) >= 0;
  }
}
