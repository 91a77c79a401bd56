# Sorting: lsort on numbers, on text and with a callback, and an insertion sort in place.
proc byLastDigits {a b} {
    expr {$a % 1000 - $b % 1000 ? $a % 1000 - $b % 1000 : $a - $b}
}

proc insertionSort {items} {
    for {set i 1} {$i < [llength $items]} {incr i} {
        set item [lindex $items $i]
        for {set j $i} {$j > 0 && [lindex $items [expr {$j - 1}]] > $item} {incr j -1} {
            lset items $j [lindex $items [expr {$j - 1}]]
        }
        lset items $j $item
    }
    return $items
}

proc main {} {
    set seed 2002
    for {set i 0} {$i < 300000} {incr i} {
        set seed [expr {$seed * 48271 % 2147483647}]
        lappend numbers $seed
    }
    puts [list \
        [lindex [lsort -integer $numbers] 1000] \
        [lindex [lsort -decreasing $numbers] 1000] \
        [lindex [lsort -command byLastDigits [lrange $numbers 0 29999]] 1000] \
        [lindex [insertionSort [lrange $numbers 0 2499]] 1000]]
}
main
