package org.keelmark.rules.common.gas;

import org.keelmark.rules.Choice;

/** The ship types, from the best protected down. Each may carry the products of those after it. */
public enum ShipType implements Choice {
  TYPE_1G,
  TYPE_2G,
  TYPE_2PG,
  TYPE_3G;

  @Override
  public String id() {
    return name().substring("TYPE_".length());
  }

  @Override
  public String label() {
    return "Type " + id();
  }

  public boolean mayCarry(Product product) {
    return compareTo(product.shipType()) <= 0;
  }
}
