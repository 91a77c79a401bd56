/** Child processes and pipes: {@code exec}, command pipelines as channels, and {@code chan pipe}. */
@NullMarked
package dev.stackmark.tcl.internal.process;

import org.jspecify.annotations.NullMarked;
