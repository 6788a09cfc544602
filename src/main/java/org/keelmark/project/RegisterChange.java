package org.keelmark.project;

import java.util.List;

/**
 * What a change of notations does to the register, by the titles of its entries.
 *
 * @param before the notations as they were written
 * @param after the notations as they will be written
 * @param restored dropped by an earlier change, and back with what was submitted for them
 * @param widened those that ask for more than before; their approvals are to be re-appraised and
 *     their waivers lapse
 * @param obstacles why the change cannot be applied now
 */
public record RegisterChange(
    List<String> before,
    List<String> after,
    List<String> added,
    List<String> restored,
    List<String> widened,
    List<String> dropped,
    List<String> obstacles) {}
