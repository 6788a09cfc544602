/** REST routes for the calculators on their own, outside any project. */
@NullMarked
package org.keelmark.precheck.api;

import org.jspecify.annotations.NullMarked;
