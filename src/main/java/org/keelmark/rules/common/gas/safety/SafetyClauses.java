package org.keelmark.rules.common.gas.safety;

import java.util.List;

/**
 * A book's numbers for the clauses on fire and safety. The list of products refers to {@code
 * oxides} and to the last four.
 *
 * @param oxides the sections on ethylene and propylene oxide
 * @param oxideSpray the higher rate of spray for those
 */
public record SafetyClauses(
    String spray,
    List<String> oxides,
    String oxideSpray,
    String powder,
    String escapeSets,
    String showers,
    String moreSets,
    String refuge) {}
