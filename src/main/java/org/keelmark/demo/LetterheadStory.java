package org.keelmark.demo;

import org.keelmark.letter.Letterheads;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The society's address and standing words, before its first letter. */
@Component
@Order(1)
class LetterheadStory implements DemoStory {
  private final Letterheads letterheads;

  LetterheadStory(Letterheads letterheads) {
    this.letterheads = letterheads;
  }

  @Override
  public void tell(Stage stage) {
    letterheads.word(
        stage.as(DemoAccounts.ADMIN),
        "1 Imaginary Quay, Exampleton\nplans@register.invalid",
        "This letter is part of a demonstration, and approves nothing that is real. It covers the matters that the rules name, and leaves the yard responsible for the design.");
  }
}
