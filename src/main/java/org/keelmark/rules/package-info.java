/**
 * Rule calculators and the model they are written against: plain Java, without Spring and without
 * I/O other than their own resources. Start at {@link org.keelmark.rules.Calculator}.
 */
@NullMarked
package org.keelmark.rules;

import org.jspecify.annotations.NullMarked;
