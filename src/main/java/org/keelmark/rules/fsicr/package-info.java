/**
 * The Finnish-Swedish Ice Class Regulations of 2021, as their differences from the shared Baltic
 * rules.
 */
@NullMarked
package org.keelmark.rules.fsicr;

import org.jspecify.annotations.NullMarked;
