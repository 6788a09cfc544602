package org.keelmark.rules.common.ice;

import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Values;

/** The proportions within which real propellers stay. Each bound reads the diameter as D. */
public final class PropellerForm {
  private static final String DIAMETER = "the propeller's diameter";

  private final Doubts doubts;

  public PropellerForm(Doubts doubts) {
    this.doubts = doubts;
  }

  public PropellerForm hub(Values owner, Field<Double> hub) {
    return within(owner, hub, "0.1 D", "0.55 D", DIAMETER);
  }

  /** Keeps the tips between 12 and 65 m/s. */
  public PropellerForm speed(Values owner, Field<Double> rpm) {
    return within(owner, rpm, "720 / (π D)", "3900 / (π D)", DIAMETER);
  }

  public PropellerForm pitch(Values owner, Field<Double> pitch) {
    return within(owner, pitch, "0.35 D", "2 D", DIAMETER);
  }

  /** The chord at 0.7 R, with the area ratio EAR and the number of blades Z. */
  public PropellerForm chord(Values owner, Field<Double> chord) {
    return within(owner, chord, "1.3 EAR D / Z", "3.5 EAR D / Z", "the blade area");
  }

  /** Any section of the blade: its chord in m and its thickness in mm. */
  public PropellerForm section(Values owner, Field<Double> chord, Field<Double> thickness) {
    return within(owner, chord, "", "0.8 D", DIAMETER)
        .within(owner, thickness, "", "120 D", DIAMETER);
  }

  /** The section just outside the fillet, on a hub of diameter d. */
  public PropellerForm root(
      Values owner, Field<Double> radius, Field<Double> chord, Field<Double> thickness) {
    return within(owner, radius, "0.45 d", "0.5 d + 0.15 D", "the hub")
        .within(owner, chord, "0.08 D", "0.5 D", DIAMETER)
        .within(owner, thickness, "15 D", "120 D", DIAMETER);
  }

  /** A shaft's diameter in mm, in a hub of diameter d. */
  public PropellerForm shaft(Values owner, Field<Double> shaft) {
    return within(owner, shaft, "", "850 d", "the hub");
  }

  private PropellerForm within(
      Values owner, Field<Double> field, String least, String most, String source) {
    doubts.between(owner, field, least, most, source);
    return this;
  }
}
