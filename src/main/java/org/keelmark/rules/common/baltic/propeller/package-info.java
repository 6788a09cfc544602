/**
 * The ice loads on a Baltic propeller, and the strength of its blades and shaft line. An edition
 * states its differences in a {@link org.keelmark.rules.common.baltic.propeller.PropellerRules}.
 */
@NullMarked
package org.keelmark.rules.common.baltic.propeller;

import org.jspecify.annotations.NullMarked;
