/** The sweep engine: it finds and confirms the need of every test of a subject. */
@NullMarked
package dev.stackmark.drivers.internal.sweep;

import org.jspecify.annotations.NullMarked;
