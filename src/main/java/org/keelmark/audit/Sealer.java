package org.keelmark.audit;

import java.util.List;

/** A later feature's say in what an act seals. */
public interface Sealer {
  /** Empty for most acts. */
  List<Sealed.Part> parts(String action, Subject subject);
}
