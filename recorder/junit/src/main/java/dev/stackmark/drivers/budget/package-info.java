/** Stack budgets for use inside ordinary tests. They need no JVM flags. */
@NullMarked
package dev.stackmark.drivers.budget;

import org.jspecify.annotations.NullMarked;
