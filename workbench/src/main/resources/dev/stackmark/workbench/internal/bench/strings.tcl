# Building, indexing and rewriting strings: look-and-say, then a table of formatted lines.
proc lookAndSay {digits} {
    set said ""
    set run 1
    set length [string length $digits]
    for {set i 0} {$i < $length} {incr i} {
        set digit [string index $digits $i]
        if {$digit eq [string index $digits [expr {$i + 1}]]} {
            incr run
        } else {
            append said $run $digit
            set run 1
        }
    }
    return $said
}

proc main {} {
    set digits 1
    for {set i 0} {$i < 45} {incr i} {
        set digits [lookAndSay $digits]
    }
    set total 0
    for {set i 0} {$i < 150000} {incr i} {
        set line [format "%6d %s" $i [string range $digits $i [expr {$i + 20}]]]
        set line [string toupper [string map {11 one 22 two} [string trim $line]]]
        incr total [string first TWO $line]
    }
    puts "[string length $digits] $total"
}
main
