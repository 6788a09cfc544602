/** Takes files from forms and hands out files made on request, for the routes of every feature. */
@NullMarked
package org.keelmark.storage.api;

import org.jspecify.annotations.NullMarked;
