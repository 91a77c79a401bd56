# Tcl modules: packages of one file each, NAME-VERSION.tm, found on a path of their own.
# This namespace has a command named list, so the global one is written in full.

namespace eval ::tcl::tm {
    namespace export path
    namespace ensemble create -command path -subcommands {add remove list}
}

proc ::tcl::tm::add {args} {
    variable paths
    set extended $paths
    foreach new $args {
        if {$new in $extended} continue
        foreach old $extended {
            if {[string first $new/ $old] == 0} {
                return -code error "$new is ancestor of existing module path $old."
            }
            if {[string first $old/ $new] == 0} {
                return -code error "$new is subdirectory of existing module path $old."
            }
        }
        set extended [linsert $extended 0 $new]
    }
    set paths $extended
    return
}

proc ::tcl::tm::remove {args} {
    variable paths
    foreach old $args {
        set paths [lsearch -all -inline -exact -not $paths $old]
    }
}

proc ::tcl::tm::list {} {
    variable paths
    return $paths
}

proc ::tcl::tm::roots {paths} {
    foreach root $paths {
        foreach leaf {8.6 8.5 8.4 8.3 8.2 8.1 8.0 site-tcl} {
            set dir [file join $root tcl8 $leaf]
            add [expr {[interp issafe] ? $dir : [file normalize $dir]}]
        }
    }
}

# Offers the modules of this name. If none will do, the search passes to the handler given first.
proc ::tcl::tm::UnknownHandler {original name args} {
    variable paths
    set steps [split [string map {:: /} $name] /]
    set prefix [lindex $steps end]-
    set satisfied 0
    foreach root $paths {
        set dir [join [::list $root {*}[lrange $steps 0 end-1]] /]
        foreach file [::tcl::FilesIn $dir *.tm] {
            set tail [file tail $file]
            set version [string range $tail [string length $prefix] end-3]
            if {[string first $prefix $tail] != 0 || [catch {package vcompare $version 0}]} continue
            # A directory earlier on the path has precedence.
            if {[package ifneeded $name $version] eq ""} {
                set provide [::list package provide $name $version]
                package ifneeded $name $version "$provide;[::list source -encoding utf-8 $file]"
            }
            if {![llength $args] || [package vsatisfies $version {*}$args]} {
                set satisfied 1
            }
        }
    }
    if {!$satisfied && [llength $original]} {
        uplevel 1 [::list {*}$original $name {*}$args]
    }
}

proc ::tcl::tm::Defaults {} {
    variable paths {}
    if {[interp issafe]} {
        return
    }
    roots [::list [file dirname [info library]]]
    foreach minor {6 5 4 3 2 1 0} {
        foreach name [::list TCL8.${minor}_TM_PATH TCL8_${minor}_TM_PATH] {
            if {[info exists ::env($name)]} {
                add {*}[split $::env($name) $::tcl_platform(pathSeparator)]
            }
        }
    }
}

if {![info exists ::tcl::tm::paths]} {
    ::tcl::tm::Defaults
}
