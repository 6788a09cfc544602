/** Running an installation: verify, backup and restore, several nodes, outages and metrics. */
@NullMarked
package org.keelmark.operations;

import org.jspecify.annotations.NullMarked;
