# Word boundaries, as tcl_wordchars and tcl_nonwordchars define them. Each procedure gives an index, or -1.

if {![info exists ::tcl_wordchars]} {
    set ::tcl_wordchars {\w}
}
if {![info exists ::tcl_nonwordchars]} {
    set ::tcl_nonwordchars {\W}
}

# Where the last group of a pattern starts. In the pattern, W is a word character and N any other.
proc ::tcl::FindWordEdge {pattern text {start 0}} {
    set pattern [string map [list W "(?:$::tcl_wordchars)" N "(?:$::tcl_nonwordchars)"] $pattern]
    set groups [regexp -inline -indices -start $start -- $pattern $text]
    expr {[llength $groups] ? [lindex $groups end 0] : -1}
}

proc tcl_endOfWord {str start} {
    ::tcl::FindWordEdge {W(N)} $str $start
}

proc tcl_startOfNextWord {str start} {
    ::tcl::FindWordEdge {N(W)} $str $start
}

proc tcl_startOfPreviousWord {str start} {
    ::tcl::FindWordEdge {(W+)N*$} [string range $str 0 $start-1]
}

proc tcl_wordBreakAfter {str start} {
    ::tcl::FindWordEdge {(?=WN|NW).(.)} $str $start
}

proc tcl_wordBreakBefore {str start} {
    ::tcl::FindWordEdge {^.*(?=WN|NW).(.)} [string range $str 0 $start]
}
