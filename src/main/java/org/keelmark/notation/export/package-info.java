/**
 * What an owner takes away: the status report, as PDF and workbook, and the as-approved dossier.
 */
@NullMarked
package org.keelmark.notation.export;

import org.jspecify.annotations.NullMarked;
