/** For Stackmark's own modules, not for users: this package and those in it may change in any release. */
@NullMarked
package dev.stackmark.records.intermodule;

import org.jspecify.annotations.NullMarked;
