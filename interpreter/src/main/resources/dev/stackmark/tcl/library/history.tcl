# The history command: a numbered list of the latest commands typed.

namespace eval ::tcl::history {
    if {![info exists ::tcl::history::events]} {
        variable events {}
        variable current 0
        variable kept 20
    }
    namespace export add change clear event info keep nextid redo
    namespace ensemble create -command ::tcl::history
}

proc ::history {args} {
    tailcall apply {words {tailcall history {*}$words} ::tcl} [expr {[llength $args] ? $args : "info"}]
}

proc ::tcl::history::add {event {exec {}}} {
    variable events
    variable current
    variable kept
    if {[string first $exec exec] != 0 && $exec ne ""} {
        return -code error "bad argument \"$exec\": should be \"exec\""
    }
    if {[string trim $event] eq ""} {
        return
    }
    dict set events [incr current] $event
    dict unset events [expr {$current - $kept}]
    if {$exec ne ""} {
        tailcall uplevel #0 $event
    }
}

proc ::tcl::history::change {newValue {event 0}} {
    variable events
    dict set events [Number $event] $newValue
    return $newValue
}

proc ::tcl::history::clear {} {
    variable events {}
    variable current 0
    return
}

proc ::tcl::history::event {{event -1}} {
    variable events
    set number [Number $event]
    if {[dict exists $events $number]} {
        dict get $events $number
    }
}

proc ::tcl::history::info {{count {}}} {
    variable events
    set numbers [lsort -integer [dict keys $events]]
    if {$count ne ""} {
        set numbers [lrange $numbers [expr {[llength $numbers] - $count}] end]
    }
    join [lmap number $numbers {
        format "%6d  %s" $number [string map {\n \n\t} [string trimright [dict get $events $number] " \n"]]
    }] \n
}

proc ::tcl::history::keep {{count {}}} {
    variable events
    variable current
    variable kept
    if {$count ne ""} {
        if {![string is integer -strict $count] || $count < 0} {
            return -code error "illegal keep count \"$count\""
        }
        set kept $count
        set events [dict filter $events script {number text} {expr {$number > $current - $kept}}]
    }
    return $kept
}

proc ::tcl::history::nextid {} {
    variable current
    expr {$current + 1}
}

proc ::tcl::history::redo {{event -1}} {
    variable current
    if {[Number $event] == $current} {
        return -code error "cannot redo the current event"
    }
    tailcall uplevel #0 [change [event $event]]
}

# The number of an event, given that number, an offset from the current event, or a prefix or pattern of its text.
proc ::tcl::history::Number {event} {
    variable events
    variable current
    variable kept
    if {![string is integer -strict $event]} {
        foreach number [lsort -integer -decreasing [dict keys $events]] {
            if {$number < $current && [string match $event* [dict get $events $number]]} {
                return $number
            }
        }
        return -code error "no event matches \"$event\""
    }
    set number [expr {$event > 0 ? $event : $current + $event}]
    if {$number <= $current - $kept} {
        return -code error "event \"$event\" is too far in the past"
    }
    if {$number > $current} {
        return -code error "event \"$event\" hasn't occurred yet"
    }
    return $number
}
