/**
 * The class notations of each rule book, with the documents and surveys that they call for, read
 * from YAML files that a surveyor can correct.
 */
@NullMarked
package org.keelmark.rules.register;

import org.jspecify.annotations.NullMarked;
