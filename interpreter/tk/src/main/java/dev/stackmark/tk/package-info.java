/** The package Tk: a subset of Tk 8.6 on Swing, with tko's widgets and Safe Tk. */
@NullMarked
package dev.stackmark.tk;

import org.jspecify.annotations.NullMarked;
