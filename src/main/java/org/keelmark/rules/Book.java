package org.keelmark.rules;

/** The rule books that calculators cite. An edition is added, never changed in meaning. */
public enum Book implements Choice {
  INTLREG("INTLREG Rules and Regulations for Classification of Steel Vessels, Part 7", "2021"),
  ABS("ABS Rules for Building and Classing Steel Vessels, Part 6", "2009"),
  BV("Bureau Veritas NR467, Rules for the Classification of Steel Ships, Part E", "2021"),
  LR(
      "Lloyd's Register Rules and Regulations for the Construction and Classification of Ships for the Carriage of Liquefied Gases in Bulk",
      "2013");

  private final String title;
  private final String edition;

  Book(String title, String edition) {
    this.title = title;
    this.edition = edition;
  }

  public String title() {
    return title;
  }

  public String edition() {
    return edition;
  }

  /** The short name with the edition, as "BV 2021". */
  @Override
  public String label() {
    return name() + " " + edition;
  }

  /** The full title with the edition. */
  public String citation() {
    return title + ", " + edition + " edition";
  }
}
