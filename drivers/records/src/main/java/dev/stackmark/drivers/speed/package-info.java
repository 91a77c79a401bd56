/** The results of benchmarks, as stored in work/data. */
@NullMarked
package dev.stackmark.drivers.speed;

import org.jspecify.annotations.NullMarked;
