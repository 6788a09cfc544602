/**
 * First start, the admin's care of organisations and accounts, and each user's own password and
 * tokens.
 */
@NullMarked
package org.keelmark.account;

import org.jspecify.annotations.NullMarked;
