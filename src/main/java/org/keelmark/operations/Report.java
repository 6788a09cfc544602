package org.keelmark.operations;

import java.util.List;

/**
 * What a command did.
 *
 * @param faults one sentence for each thing that is altered or missing
 */
public record Report(String summary, List<String> faults) {}
