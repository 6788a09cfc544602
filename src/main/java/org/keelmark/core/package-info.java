/** What every feature stands on: settings, time, refusals, paging and database access. */
@NullMarked
package org.keelmark.core;

import org.jspecify.annotations.NullMarked;
