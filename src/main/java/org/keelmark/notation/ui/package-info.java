/** The fleet, a hull's page, the project's notations, and the site surveyor's home. */
@NullMarked
package org.keelmark.notation.ui;

import org.jspecify.annotations.NullMarked;
