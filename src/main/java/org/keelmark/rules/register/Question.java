package org.keelmark.rules.register;

/** A yes-or-no fact about the ship on which some documents depend. */
public record Question(String id, String text) {}
