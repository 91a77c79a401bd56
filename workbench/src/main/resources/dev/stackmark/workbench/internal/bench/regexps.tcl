# Regular expressions: taking the lines of a server's log apart, and masking their numbers.
proc main {} {
    set verbs {GET POST PUT}
    set bytes 0
    set masked 0
    for {set i 0} {$i < 25000} {incr i} {
        set line "user[expr {$i % 97}] \"[lindex $verbs [expr {$i % 3}]] /items/$i?page=[expr {$i % 7}]\" 200 [expr {$i * 31 % 5000}]"
        if {[regexp {^(\w+) "(GET|POST) ([^ ?"]+)[^"]*" (\d{3}) (\d+)$} $line -> user verb path status size]} {
            incr bytes $size
        }
        incr masked [regsub -all {[0-9]+} $line # line]
    }
    puts "$bytes $masked"
}
main
