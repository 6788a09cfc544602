/** The command line. Each command is a class; only those that need the server start Spring. */
@NullMarked
package org.keelmark.cli;

import org.jspecify.annotations.NullMarked;
