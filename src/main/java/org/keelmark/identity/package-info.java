/** Organisations, accounts and roles, and how a request finds out who is acting. */
@NullMarked
package org.keelmark.identity;

import org.jspecify.annotations.NullMarked;
