package org.keelmark.project;

/** A sister hull joined a running project. It shares the approvals given so far. */
public record HullAdded(Hull hull) {}
