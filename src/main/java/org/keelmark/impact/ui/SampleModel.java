package org.keelmark.impact.ui;

import org.keelmark.datasheet.ocx.Ocx;

/** A model that the import offers to someone who has none, declared as a bean by the demo. */
public record SampleModel(String fileName, Ocx.Source content) {}
