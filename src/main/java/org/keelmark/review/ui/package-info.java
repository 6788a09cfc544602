/**
 * The inbox, the page on which a revision is reviewed, and the lists of comments and conditions.
 */
@NullMarked
package org.keelmark.review.ui;

import org.jspecify.annotations.NullMarked;
