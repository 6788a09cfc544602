/** The list of projects, the form that opens one, and the page that other features add tabs to. */
@NullMarked
package org.keelmark.project.ui;

import org.jspecify.annotations.NullMarked;
