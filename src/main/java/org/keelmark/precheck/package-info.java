/**
 * Pre-checks outside a project, and what surrounds the reading of a yard's files: its remembered
 * answers, frame tables and source files.
 */
@NullMarked
package org.keelmark.precheck;

import org.jspecify.annotations.NullMarked;
