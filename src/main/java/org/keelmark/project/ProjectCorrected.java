package org.keelmark.project;

import org.keelmark.identity.Person;

/** A project's name, parties or contract date were changed. Published within its transaction. */
public record ProjectCorrected(Project project, Person lead) {}
