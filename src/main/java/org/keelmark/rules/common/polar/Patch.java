package org.keelmark.rules.common.polar;

import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** A design load patch. */
public record Patch(String name, double pressure, double width, double height, Caveat caveat) {
  /** The patch that a working has just arrived at. */
  static Patch of(String name, Working w, Caveat caveat) {
    return new Patch(name, w.symbol("Pavg"), w.symbol("w"), w.symbol("b"), caveat);
  }

  /** The same patch with a further caveat, which comes after its own. */
  public Patch with(Caveat further) {
    return new Patch(
        name, pressure, width, height, (w, outcome) -> further.on(w, caveat.on(w, outcome)));
  }

  void show(Working w, Edition edition) {
    edition.under(w, Provision.LOAD_PATCH);
    w.value("w", "Width of the " + name, width, Unit.M);
    w.value("b", "Height of the " + name, height, Unit.M);
    edition.under(w, Provision.AVERAGE_PRESSURE);
    w.value("Pavg", "Average pressure in the " + name, pressure, Unit.MPA);
  }
}
