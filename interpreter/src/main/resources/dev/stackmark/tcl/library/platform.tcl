# The package platform: names of the form OS-CPU, by which programs choose among builds of a native library.

namespace eval ::platform {}

proc ::platform::generic {} {
    global tcl_platform
    set system [string tolower [lindex [split $tcl_platform(os)] 0]]
    set cpu [string map {- _} $tcl_platform(machine)]
    switch -glob -- $cpu {
        x86 - i?86 { set cpu ix86 }
        arm* { set cpu arm }
        ppc { set cpu powerpc }
        sun4* { set cpu sparc }
    }
    switch -- $system {
        darwin { return macosx-[string map {aarch64 arm} $cpu] }
        windows { return win32-$cpu }
        sunos { return solaris-$cpu }
    }
    return $system-$cpu
}

proc ::platform::identify {} {
    lassign [split [generic] -] system cpu
    # Java gives the version of macOS itself, not of its kernel.
    set version [join [lrange [split $::tcl_platform(osVersion) .] 0 1] .]
    switch -- $system {
        linux { append system - [CLibrary] }
        macosx { append system $version }
        solaris { append system 2. [lindex [split $version .] 1] }
    }
    return $system-$cpu
}

proc ::platform::CLibrary {} {
    if {![catch {exec getconf GNU_LIBC_VERSION} answer] && [scan $answer {glibc %d.%d} major minor] == 2} {
        return glibc$major.$minor
    }
    return unknown
}

proc ::platform::patterns {id} {
    set found [list $id]
    if {[scan $id {linux-glibc%d.%d-%s} major minor cpu] == 3} {
        while {[incr minor -1] >= 0} {
            lappend found linux-glibc$major.$minor-$cpu
        }
    } elseif {[scan $id {solaris2.%d-%s} minor cpu] == 2} {
        while {[incr minor -1] >= 6} {
            lappend found solaris2.$minor-$cpu
        }
    } elseif {[scan $id {macosx-%s} cpu] == 1} {
        set found [MacBuilds {} $cpu]
    } elseif {[scan $id {macosx%d.%d-%s} major minor cpu] == 3} {
        set found {}
        while {$major > 10 || ($major == 10 && $minor >= 5)} {
            lappend found {*}[MacBuilds $major.$minor $cpu]
            if {[incr minor -1] < 0} {
                set minor [expr {[incr major -1] == 10 ? 15 : 5}]
            }
        }
        lappend found {*}[MacBuilds {} $cpu]
    }
    lappend found tcl
}

# The builds for one version of macOS that a processor can run.
proc ::platform::MacBuilds {version cpu} {
    switch -- $cpu {
        arm { set cpus [expr {[string match 10.* $version] ? "x86_64" : "arm x86_64"}] }
        x86_64 { set cpus {x86_64 i386-x86_64} }
        ix86 { set cpus {ix86 i386-x86_64 universal} }
        powerpc { set cpus {powerpc universal} }
        default { set cpus [list $cpu] }
    }
    lmap each $cpus {string cat macosx $version - $each}
}
