/** Lloyd's Register's rules for ships that carry liquefied gases, which print the IGC Code. */
@NullMarked
package org.keelmark.rules.lr.gas;

import org.jspecify.annotations.NullMarked;
