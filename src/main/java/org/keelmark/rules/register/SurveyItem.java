package org.keelmark.rules.register;

import java.util.Set;

/** A certificate, test or trial that the site surveyor closes for each hull. */
public record SurveyItem(String id, String title, String clause, Set<String> notations) {}
