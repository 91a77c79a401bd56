/** Maven's goals. Their names and parameters are the contract, and these classes are not. */
@NullMarked
package dev.stackmark.maven.internal;

import org.jspecify.annotations.NullMarked;
