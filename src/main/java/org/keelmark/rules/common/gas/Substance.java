package org.keelmark.rules.common.gas;

/**
 * A pure liquid at saturation, estimated from its boiling and critical points. Good to a few per
 * cent away from the critical point: enough to notice a slip, and not for design. Temperatures are
 * in °C and pressures in bar gauge, but for the absolute {@code criticalPressure}.
 */
record Substance(
    double molarMass,
    double boilingPoint,
    double criticalTemperature,
    double criticalPressure,
    double boilingDensity,
    double boilingHeat,
    double heatRatio) {
  private static final double KELVIN = 273.15;
  private static final double ATMOSPHERE = 1.013;
  private static final double RACKETT = 0.27;

  /** The logarithm of the pressure is taken as linear in 1/T. */
  double vapourPressure(double temperature) {
    double share =
        (inverse(boilingPoint) - inverse(Math.min(temperature, criticalTemperature)))
            / inverseSpan();
    return ATMOSPHERE * Math.pow(criticalPressure / ATMOSPHERE, share) - ATMOSPHERE;
  }

  double saturation(double pressure) {
    double share = Math.log1p(pressure / ATMOSPHERE) / Math.log(criticalPressure / ATMOSPHERE);
    return 1 / (inverse(boilingPoint) - Math.min(1, share) * inverseSpan()) - KELVIN;
  }

  /** By Rackett's equation. */
  double density(double temperature) {
    return boilingDensity
        * Math.pow(
            RACKETT,
            Math.pow(belowCritical(boilingPoint), 2.0 / 7)
                - Math.pow(belowCritical(temperature), 2.0 / 7));
  }

  /** By Watson's relation. */
  double latentHeat(double temperature) {
    return boilingHeat * Math.pow(belowCritical(temperature) / belowCritical(boilingPoint), 0.38);
  }

  /** Haggenmacher's difference between vapour and liquid, which is less than the vapour's own. */
  double compressibility(double pressure) {
    double reduced = 1 - belowCritical(saturation(pressure));
    return Math.sqrt(
        Math.max(0, 1 - (pressure + ATMOSPHERE) / criticalPressure / Math.pow(reduced, 3)));
  }

  private double belowCritical(double temperature) {
    return Math.max(0, (criticalTemperature - temperature) / (criticalTemperature + KELVIN));
  }

  private double inverseSpan() {
    return inverse(boilingPoint) - inverse(criticalTemperature);
  }

  private static double inverse(double temperature) {
    return 1 / (Math.max(temperature, -270) + KELVIN);
  }
}
