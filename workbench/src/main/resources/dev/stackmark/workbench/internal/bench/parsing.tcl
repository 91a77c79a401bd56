# Parsing and compiling: scripts, expressions, templates and lists that are each seen only once.
proc main {} {
    set total 0
    for {set i 0} {$i < 30000} {incr i} {
        proc step {x} "if {\$x > $i} {return \[expr {\$x - $i}\]} else {return \[string length {item $i}\]}"
        incr total [step 15000]
        incr total [expr "($i + 3) * 2 % 7"]
        eval "set pair \[list $i {a b}\]; incr total \[llength \$pair\]"
        incr total [string length [subst "row $i: \$pair \[lindex \$pair 1\]"]]
        incr total [llength "$i {nested {words $i}} \"quoted $i\" tail"]
    }
    puts $total
}
main
