# Safe Tk: loading Tk into a child of the Safe Base.

namespace eval ::safe {
    # The arguments with which each child may start Tk, while loadTk is loading it.
    variable tkArguments {}
    variable tkLastWindow 0
}

proc ::safe::loadTk {child args} {
    variable tkArguments
    set options {-use {} -display {}}
    foreach {word value} $args {
        dict set options [tcl::prefix match {-display -use} $word] $value
    }
    if {[llength $args] % 2} {
        return -code error "no value given for parameter \"[lindex $args end]\""
    }
    if {![lindex [interpConfigure $child -statics] 1]} {
        return -code error -errorcode {TK SAFE PERMISSION} "permission denied (static package)"
    }
    set use [dict get $options -use]
    if {$use eq ""} {
        set decorated [TkDecorated $child]
        set use $decorated.c
    }
    if {[string match .* $use]} {
        set use [winfo id $use]
    }
    set arguments [list -use $use]
    dict set tkArguments $child [list {*}$arguments -display [dict get $options -display]]
    try {
        load {} Tk $child
    } on error {message details} {
        if {[info exists decorated]} {
            bind $decorated.c <Destroy> {}
            destroy $decorated
        }
        return -options $details $message
    } finally {
        dict unset tkArguments $child
    }
    interp eval $child [list ::set ::tk_library [interpAddToAccessPath $child $::tk_library]]
    interp eval $child [list ::set ::argv $arguments]
    if {[info exists ::env(DISPLAY)]} {
        interp eval $child [list ::set ::env(DISPLAY) $::env(DISPLAY)]
    }
    return $child
}

# Tk asks this before it starts in a safe interpreter.
proc ::safe::InitTk {child} {
    variable tkArguments
    dict for {path arguments} $tkArguments {
        if {[lrange $path 0 end] eq [lrange $child 0 end]} {
            return $arguments
        }
    }
    return -code error -errorcode {TK SAFE PERMISSION} "not allowed"
}

# Makes a toplevel that says what is in it, and that ends the child when it goes. Its container is named c.
proc ::safe::TkDecorated {child} {
    variable tkLastWindow
    while {[winfo exists [set top .safe[incr tkLastWindow]]]} {}
    set warning "Untrusted Tcl applet ($child)"
    toplevel $top -class SafeTk -background red -padx 3 -pady 3
    wm title $top $warning
    frame $top.bar -background red -pady 2
    label $top.bar.warning -text $warning -anchor w -background red -foreground white -font TkHeadingFont
    button $top.bar.delete -text Delete -pady 1 -command [list ::destroy $top]
    frame $top.c -container 1
    pack $top.bar.delete -side right
    pack $top.bar.warning -side left -fill x -expand 1
    pack $top.bar -side bottom -fill x
    pack $top.c -fill both -expand 1
    bind $top.c <Destroy> [string map {% %%} [list ::safe::TkEnded $child $top]]
    return $top
}

proc ::safe::TkEnded {child top} {
    if {[interp exists $child]} {
        interpDelete $child
    }
    destroy $top
}
