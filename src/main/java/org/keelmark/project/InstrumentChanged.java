package org.keelmark.project;

import org.keelmark.identity.Person;
import org.keelmark.rules.Book;

/** A lead took up a later instrument or set it aside. Published within its transaction. */
public record InstrumentChanged(Project project, Book instrument, Person lead) {}
