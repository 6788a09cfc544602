package org.keelmark.project;

import java.util.Set;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;

/** A document that a lead asks for beyond the rule book's lists. */
public record AddedRequirement(
    String title,
    String clause,
    Purpose purpose,
    Set<Discipline> disciplines,
    Set<String> notations) {}
