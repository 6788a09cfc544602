/** What the calculators for arctic, polar and cold-climate notations share. */
@NullMarked
package org.keelmark.rules.common.ice;

import org.jspecify.annotations.NullMarked;
