package org.keelmark.project;

/** A sister hull joined a running project. No approval covers her until it is extended to her. */
public record HullAdded(Hull hull) {}
