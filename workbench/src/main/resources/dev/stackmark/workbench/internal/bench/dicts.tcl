# Dictionaries and arrays: a breadth-first walk of a generated graph, with a tally of the distances.
proc main {} {
    set size 150000
    set edges [dict create]
    for {set node 0} {$node < $size} {incr node} {
        dict set edges n$node [list n[expr {($node * 7 + 1) % $size}] n[expr {($node * 13 + 5) % $size}]]
    }
    set distance [dict create n0 0]
    set queue n0
    for {set head 0} {$head < [llength $queue]} {incr head} {
        set node [lindex $queue $head]
        foreach next [dict get $edges $node] {
            if {![dict exists $distance $next]} {
                dict set distance $next [expr {[dict get $distance $node] + 1}]
                lappend queue $next
            }
        }
    }
    dict for {node steps} $distance {
        incr tally($steps)
    }
    puts "[dict size $distance] [array size tally] $tally(12)"
}
main
