# Touches the commands that most scripts use, so that their classes go into the class-data archive.
# Each part may fail on its own: a variant can lack any feature.
foreach part {
    {
        proc sum {first {second 1} args} {
            global total
            upvar 0 first alias
            set total [expr {$alias + $second * 2 - [llength $args] % 3}]
        }
        for {set i 0} {$i < 3} {incr i} {
            if {$i == 1} continue elseif {$i > 5} break else {sum $i}
        }
        while {[incr i -1] > 0 && !($i eq "x" || $i in {a b})} {}
        switch -glob -- abc {a* {eval {sum 1}} default {}}
        switch abc {abc {uplevel #0 {sum 2}}}
        apply {{x} {return [subst {$x [set x]}]}} {*}{1}
        rename sum {}
    }
    {expr {sqrt(2.0) + abs(-1) + double(1) / max(2, 3) + int(1.5) + round(rand()) + (1 << 70) + 2 ** 3 ? 1 : 0}}
    {puts [expr {1 / 3.0}]; tcl::mathop::+ 1 2}
    {
        catch {error boom} message options
        try {throw {A B} oops} trap A {} {} on error {} {} finally {}
        catch {no-such-command}
    }
    {
        set items [list c b a]
        lappend items d {e f}
        lset items 0 z
        lassign [lreverse [lrange $items 0 end-1]] first second
        lsearch -exact [linsert [lreplace $items 0 0] 0 [lindex $items end]] a
        lsort -integer -decreasing [lmap n [lrepeat 2 1] {incr n}]
        lsort -dictionary -index 0 [lsort -unique [concat $items [split a,b ,]]]
        lsort -command {string compare} $items
        join $items -
    }
    {
        set text [string map {a b} [string repeat ab 2]]
        append text [string toupper [string trim [string range $text 1 end]]] [string index $text 0]
        string match a* [string reverse [string tolower $text]]
        string is integer -strict [string first b $text][string length $text]
        string equal $text [string replace $text 0 0]
    }
    {scan [format {%s %5d %.2f %x} a 1 2.5 255] {%s %d %f}}
    {
        set table [dict create a 1]
        dict set table b c 2
        dict incr table a
        dict lappend table d x
        dict for {key value} [dict merge $table {}] {dict exists $table $key}
        list [dict get $table b c] [dict keys $table] [dict values $table] [dict size $table]
        dict with table {}
        dict unset table a
    }
    {
        array set cells {a 1}
        incr cells(b)
        list [array names cells] [array get cells] [array size cells] [info exists cells(a)]
        unset cells
    }
    {
        namespace eval ::space {
            variable count 0
            namespace export *
            proc step {} {variable count; info level 0; namespace current}
            namespace ensemble create
        }
        space step
        list [info commands s*] [info script] [info patchlevel]
    }
    {regexp {^(\w+)\s*[=:]+(.*?)$} {a = b} -> key; regsub -all {[aeiou]|\d{2}} banana {<&>}}
    {
        oo::class create Base {variable size; constructor {} {set size 0}; method grow {} {incr size}}
        oo::class create Derived {superclass Base; method grow {} {next; my Quiet; self}; method Quiet {} {}}
        set object [Derived new]
        $object grow
        $object destroy
    }
    {coroutine counter apply {{} {yield 1; tailcall list 2}}; counter}
    {binary scan [binary format a2Ic* ab 1 {1 2}] H* hex}
    {clock milliseconds; time {clock seconds}}
    {set channel [open [info script]]; fconfigure $channel -encoding utf-8; gets $channel; read $channel; close $channel}
    {file exists [file join [file dirname [file normalize [info script]]] [file tail x]]}
    {glob -nocomplain -directory [pwd] *.none; source [file join [pwd] none]}
    {package require tcltest; tcltest::test warmup-1 {} -body {list a} -result a}
    {
        set long [string repeat {a b } 2000]
        set big [lrange $long 0 end]
        foreach round {1 2 3} {set old $big; lset big 0 $round; dict set index $round$round $old}
        list [dict size [lmap n [lrepeat 20 1] {incr i}]] [string replace [string range $long 1 end] 0 0 x]
    }
    {
        namespace eval ::space {
            namespace path ::tcl::mathop
            namespace ensemble create -command ::mapped -map {a list} -unknown {apply {args {list list}}}
            proc link {ns key} {namespace upvar $ns count count; upvar 1 ${ns}::cells($key) cell; info commands ${ns}::*}
        }
        list [mapped a] [mapped b] [space::link ::space k] [eval [namespace code {namespace which link}]]
        namespace import space::step
        dict update table b b {}
        array unset cells *
        namespace delete space
    }
    {
        proc watched args {}
        trace add command watched delete list
        trace add variable traced {read write} watched
        set traced [set traced 1]$traced
        rename watched {}
    }
    {
        interp alias {} short {} list a
        set child [interp create]
        $child alias up short
        $child eval {up b}
        interp delete $child [interp create -safe]
    }
    {catch {package require warmup::missing 1.0}; package vsatisfies [package provide Tcl] 8.5-}
    {regexp -all -inline -indices {(a|b)+(?=c)\1?} abc; binary encode base64 [encoding convertto utf-8 text]}
    {clock format [clock scan 2002-01-01 -format %Y-%m-%d]}
    {gets stdin}
    {package require Tcl 8.6; package provide warmup 1; info exists env(HOME)}
    {after 0 {set done 1}; vwait done}
    {puts -nonewline stdout done; flush stdout; puts stderr ""}
} {
    catch $part
}
exit 0
