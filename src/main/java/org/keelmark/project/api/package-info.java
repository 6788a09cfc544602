/** REST routes for projects and their hulls. */
@NullMarked
package org.keelmark.project.api;

import org.jspecify.annotations.NullMarked;
