/**
 * The only package that knows Camunda. The models in {@code workflows/} call the step beans here,
 * and each step calls one service with an id.
 */
@NullMarked
package org.keelmark.workflow;

import org.jspecify.annotations.NullMarked;
