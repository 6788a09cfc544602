package org.keelmark.rules.common.baltic.hull;

import org.keelmark.rules.Choice;

/** The direction of the frames. */
public enum Framing implements Choice {
  TRANSVERSE,
  LONGITUDINAL
}
