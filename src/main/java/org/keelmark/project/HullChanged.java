package org.keelmark.project;

/** A hull's details, and perhaps its planned dates, were changed. */
public record HullChanged(Hull hull) {}
