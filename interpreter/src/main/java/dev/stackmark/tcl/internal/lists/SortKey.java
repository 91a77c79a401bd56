package dev.stackmark.tcl.internal.lists;

/**
 * What an element is compared by, worked out once.
 *
 * @param rank a number's place in the order, or a string's first characters, which settle most comparisons
 * @param text what decides between equal ranks
 * @param position where the element is in its list
 */
record SortKey(long rank, String text, int position) {}
