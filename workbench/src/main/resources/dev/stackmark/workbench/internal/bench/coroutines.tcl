# Coroutines: a recursive generator of permutations, read through a second coroutine.
proc permute {rest {chosen {}}} {
    if {[llength $rest] == 0} {
        yield $chosen
    }
    for {set i 0} {$i < [llength $rest]} {incr i} {
        permute [lreplace $rest $i $i] [linsert $chosen end [lindex $rest $i]]
    }
}

proc permutations {items} {
    yield
    permute $items
}

proc differences {source} {
    yield
    while {[llength [set order [$source]]] > 0} {
        yield [expr {abs([lindex $order 0] - [lindex $order end])}]
    }
}

proc main {} {
    coroutine orders permutations {1 2 3 4 5 6 7 8 9}
    coroutine gaps differences orders
    set total 0
    while {[set gap [gaps]] ne ""} {
        incr total $gap
    }
    puts $total
}
main
