namespace eval ::pkg {}

# Writes the line of a pkgIndex.tcl for one package. A file given with its commands is loaded on their first use.
proc ::pkg::create {args} {
    set usage "[lindex [info level 0] 0] -name packageName -version packageVersion\
            ?-load {filename ?{procs}?}? ... ?-source {filename ?{procs}?}? ..."
    if {[llength $args] < 6} {
        error "wrong # args: should be \"$usage\""
    }
    set given {-name {} -version {} -load {} -source {}}
    while {[llength $args]} {
        set option [lindex $args 0]
        if {![dict exists $given $option]} {
            error "unknown option \"[lindex $args 1]\": should be \"$usage\""
        }
        if {[llength $args] < 2} {
            error "value for \"$option\" missing: should be \"$usage\""
        }
        dict lappend given $option [lindex $args 1]
        set args [lrange $args 2 end]
    }
    set package [lmap option {-name -version} {
        if {![llength [dict get $given $option]]} {
            error "value for \"$option\" missing: should be \"$usage\""
        }
        lindex [dict get $given $option] end
    }]
    set steps {}
    set lazy {}
    foreach how {load source} {
        foreach entry [dict get $given -$how] {
            lassign $entry file commands
            if {[llength $commands]} {
                lappend lazy [list $file $how $commands]
            } else {
                lappend steps "\[list $how \[file join \$dir [list $file]\]\]"
            }
        }
    }
    if {[llength $lazy]} {
        lappend steps "\[list tclPkgSetup \$dir $package [list $lazy]\]"
    }
    if {![llength $steps]} {
        error "at least one of -load and -source must be given"
    }
    return "package ifneeded $package [join $steps {\n}]"
}
