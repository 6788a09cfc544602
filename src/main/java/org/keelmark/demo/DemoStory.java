package org.keelmark.demo;

/** A part of the demo's data, declared as a bean. Stories are told in their {@code @Order}. */
interface DemoStory {
  void tell(Stage stage);
}
