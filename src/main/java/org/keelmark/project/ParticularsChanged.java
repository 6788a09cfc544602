package org.keelmark.project;

/** A change of a project's particulars was accepted. Published within its transaction. */
public record ParticularsChanged(Project project) {}
