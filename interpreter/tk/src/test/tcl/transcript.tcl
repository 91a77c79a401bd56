# Runs each command of a file, and prints it with its result. Our Tk and Debian's must print the same.

package require Tk
wm geometry . +0+0

proc bgerror {message} {
    puts "background error: $message"
}

# Notes what a binding has seen. [heard script] gives all that a script made them see.
proc note {args} {
    lappend ::notes {*}$args
}

proc heard {script} {
    set ::notes {}
    uplevel 1 $script
    return $::notes
}

proc fresh {} {
    destroy {*}[winfo children .]
    option clear
}

proc box {path width height args} {
    frame $path -width $width -height $height {*}$args
}

# Where the windows within one are, once all has settled.
proc layout {path} {
    update idletasks
    concat [winfo reqwidth $path]x[winfo reqheight $path] [lmap child [winfo children $path] {
        expr {[winfo ismapped $child] ? [winfo geometry $child] : "hidden"}
    }]
}

proc pick {args} {
    lindex $args [expr {int(rand() * [llength $args])}]
}

proc show {command} {
    if {[catch {uplevel #0 $command} result details] == 1} {
        set result "ERROR $result ([dict get $details -errorcode])"
    }
    puts "[lindex [split [string trim $command] \n] 0] => $result"
}

apply {{name} {
    set file [open $name]
    set command {}
    while {[gets $file line] >= 0} {
        append command $line\n
        if {[info complete $command]} {
            if {![regexp {^\s*(#|$)} $command]} {
                show $command
            }
            set command {}
        }
    }
    puts "the end"
}} [lindex $argv 0]
exit
