# Crosses each way of changing a value with each way of reading it. A step is one change and one read. For each pair
# this prints the microseconds that a step takes on a value of size N, and on one of size 10 N.
# In the scripts, v is the variable, n its first size, and i the number of the step.
set N 3000

set kinds {
    string {
        start {set v [string repeat "word, " $n]}
        changes {
            {append v "item $i, "}
            {append v item " " $i}
            {set v $v[set v {}]x}
            {set v "$v[set v {}], $i"}
            {set v [string cat $v[set v {}] x]}
            {set v [string replace $v[set v {}] [expr {$i + 9}] [expr {$i + 9}] x]}
            {set v [string replace $v[set v {}] end end ,]; append v " x"}
            {set v [string range $v[set v {}] 1 end]}
        }
        reads {
            {} {set copy $v} {peek $v}
            {string length $v} {string bytelength $v} {string index $v end} {string range $v end-5 end}
            {expr {$v eq ""}} {expr {$v != ""}} {expr {$v == "other"}} {expr {$v < 5}} {expr {$v in {a b}}}
            {string equal $v other} {string compare $v other} {string equal -length 4 $v word}
            {string first , $v} {string first , $v $i} {string last , $v}
            {string match ?* $v} {string match other* $v} {switch -glob -- $v {other* {} default {}}}
            {regexp {^other} $v} {regexp -start $i {\w+} $v word}
            {string is integer $v} {string is digit $v} {string trimleft $v #}
            {scan $v %c} {format %.5s $v} {binary scan $v @5c byte}
        }
    }
    list {
        start {set v [lrepeat $n {a b}]}
        changes {
            {lappend v $i}
            {lappend v $i $i}
            {lset v $i $i}
            {lset v $i 0 $i}
            {lset v end+1 $i}
            {set v [linsert $v[set v {}] end $i]}
            {set v [linsert $v[set v {}] 0 $i]}
            {set v [lreplace $v[set v {}] $i $i x]}
            {set v [lreplace $v[set v {}] end end]}
            {set v [lreplace $v[set v {}] 0 0]; lappend v $i}
            {set v [lrange $v[set v {}] 0 end-1]; lappend v $i}
            {set v [lrange $v[set v {}] 1 end]}
            {set v [lassign $v[set v {}] first]}
            {set v [concat $v[set v {}] [list $i]]}
        }
        reads {
            {} {set copy $v} {peek $v}
            {llength $v} {lindex $v end} {lindex $v $i 0} {lrange $v end-2 end} {lassign $v first; list}
            {foreach item $v break} {expr {$v eq ""}} {expr {$v != {}}} {expr {[lindex $v 0] in $v}}
            {lsearch -exact $v [lindex $v 0]} {string is list $v}
        }
    }
    dict {
        start {set v [dict create {*}[pairs $n]]}
        changes {
            {dict set v new$i $i}
            {dict set v k$i $i}
            {dict set v nested k$i $i}
            {dict unset v k$i}
            {dict unset v k[expr {$i + 1}]; dict set v new$i $i}
            {dict unset v k0; dict set v k0 $i}
            {dict incr v k$i}
            {dict append v text "item $i, "}
            {dict lappend v list $i}
            {dict update v k$i item {set item $i}}
            {set v [dict replace $v[set v {}] new$i $i]}
            {set v [dict remove $v[set v {}] k$i]}
            {set v [dict merge $v[set v {}] [list new$i $i]]}
        }
        reads {
            {} {set copy $v} {peek $v}
            {dict size $v} {dict get $v last} {dict exists $v k$i} {dict keys $v last} {dict filter $v key last}
            {dict for {key item} $v break} {set seen 0; dict for {key item} $v {if {[incr seen] == 2} break}}
            {expr {$v eq ""}} {expr {$v != {}}}
        }
    }
    array {
        start {array set v [pairs $n]}
        changes {
            {set v(new$i) $i}
            {unset v(k$i); set v(new$i) $i}
            {array unset v k$i}
            {array set v [list new$i $i]}
            {lappend v(list) $i}
            {append v(text) "item $i, "}
            {dict set v(dict) k$i $i}
        }
        reads {
            {} {set v(last)} {info exists v(k$i)} {array exists v} {array names v last} {array get v last}
            {set search [array startsearch v]; array nextelement v $search; array donesearch v $search}
        }
    }
}

set holders {local {} linked {upvar #0 shared v}}

proc peek {value} {}

proc pairs {n} {
    if {![info exists ::pairs($n)]} {
        for {set i 0} {$i < $n} {incr i} {lappend ::pairs($n) k$i $i}
        lappend ::pairs($n) last 0
    }
    lrange $::pairs($n) 0 end
}

# Takes n/2 steps, or as many as fit in a few milliseconds. The first ones, which make the value unshared, do not count.
proc trial {holder start change read} {
    list n [string map [list HOLDER $holder START $start CHANGE $change READ $read] {
        HOLDER
        START
        set i 0
        foreach limit [list 4 [expr {$n / 2}]] {
            set from $i
            set began [clock microseconds]
            while {$i < $limit && ($i % 4 != 0 || [clock microseconds] - $began < 4000)} {
                CHANGE
                READ
                incr i
            }
        }
        set spent [expr {[clock microseconds] - $began}]
        unset v
        expr {double($spent) / ($i - $from)}
    }]
}

# The least of a few tries, since whatever else the machine does can only add.
proc measure {trial} {
    set small Inf
    set large Inf
    for {set try 0} {$try < 2 || ($try < 4 && $large > 1.5 * $small)} {incr try} {
        set large [expr {min($large, [apply $trial [expr {10 * $::N}]])}]
        set small [expr {min($small, [apply $trial $::N])}]
    }
    list $small $large
}

dict for {kind ways} $kinds {
    dict for {name holder} $holders {
        foreach change [dict get $ways changes] {
            foreach read [dict get $ways reads] {
                dict set trials "$name $kind: $change; $read" [trial $holder [dict get $ways start] $change $read]
            }
        }
    }
}

# A pair that looks steep is measured again at the end, when no compiler is at work any more.
dict for {pair times} [dict map {pair trial} $trials {measure $trial}] {
    lassign $times small large
    if {$large > 1.5 * $small} {
        lassign [measure [dict get $trials $pair]] small large
    }
    puts [format %s\t%.4f\t%.4f $pair $small $large]
}
