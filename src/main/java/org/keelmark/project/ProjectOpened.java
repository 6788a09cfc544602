package org.keelmark.project;

/**
 * A project was opened, with its first hulls and its register. Published within its transaction.
 */
public record ProjectOpened(Project project) {}
